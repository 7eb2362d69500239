"""What can be bought: catalogue figures, lubricants, ordering codes, prices and motors."""
