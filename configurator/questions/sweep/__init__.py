"""The intervals of a key over which each answer holds."""
