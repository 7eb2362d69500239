"""The file of a machine of several axes."""
