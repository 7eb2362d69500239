"""Filling in the results: a configuration's checks, details and cautions."""
