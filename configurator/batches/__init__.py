"""Many scenarios, one result a line."""
