"""Every configuration that could be ordered, and what an expression comes to on each."""
