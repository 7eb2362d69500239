"""Whole machines: every axis in one model, coupled by carried mass and shared limits."""
