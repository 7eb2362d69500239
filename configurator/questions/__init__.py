"""What a user can ask. Each question is written once, against a `Subject`: one axis or a whole machine."""
