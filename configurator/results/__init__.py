"""What the program answers with: the models of its JSON."""
