"""What the program tells its user: notes, errors, and the words that they are made of."""
