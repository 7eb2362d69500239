"""The sizing rules, each written once as an expression. Importing the package registers them, in this order."""

import importlib

for _module in ("ratings", "bearing", "precision", "motor", "motor_heat", "winding", "lubrication", "envelope"):
    importlib.import_module(f"configurator.procedures.{_module}")
