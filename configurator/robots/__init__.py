"""A robot's model and motion, turned into the loads on each of its joints."""
