"""Searching one axis, and the what-if questions about it."""
