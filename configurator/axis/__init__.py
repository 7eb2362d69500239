"""What an axis has to do: the scenario, and its duty reduced to a few numbers."""
