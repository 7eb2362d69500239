"""What the program answers with: the JSON models, and how a configuration is described in them."""
