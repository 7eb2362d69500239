"""What a user can ask of an axis or a machine."""
