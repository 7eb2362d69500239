"""The questions for a machine."""
