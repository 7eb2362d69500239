"""A recorded duty: from a log's columns to a profile."""
