"""A procedure that answers no demand at all."""

from configurator.procedures.procedure import Procedure


class Forgetful(Procedure):
    """It leaves everything to the defaults."""
