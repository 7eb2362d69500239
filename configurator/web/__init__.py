"""The page and its JSON API. Needs the extra `ui`."""
