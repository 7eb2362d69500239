"""The CP-SAT models. No other package imports OR-Tools, and this one does so on first use."""
