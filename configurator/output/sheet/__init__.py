"""The calculation sheet, and the plots that it shares with the page."""
