"""The search for the best drives of a whole machine."""
