"""The rules, each written once, and their verdicts on every configuration."""
