"""Typed expressions: written once, then evaluated, traced to their evidence, and printed with or without numbers."""
