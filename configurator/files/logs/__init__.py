"""Logs in every format, each opened as a `Series`: named columns that are read on demand."""
