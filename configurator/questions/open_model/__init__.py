"""The CP-SAT model of an axis or a machine, open to a user's own constraints and objectives."""
