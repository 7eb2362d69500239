"""Reading and writing files as users save them. Knows nothing of gears."""
