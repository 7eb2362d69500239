"""What the gears have to do, as the user's files say it."""
