"""The file of one axis, and its duty reduced to a profile."""
