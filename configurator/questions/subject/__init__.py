"""What a question is about: one axis or a whole machine, each with its own solver behind one interface."""
