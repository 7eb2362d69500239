"""A scenario's verdicts on every configuration, and the order of preference among those that pass."""
