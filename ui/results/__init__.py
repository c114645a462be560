"""The way from a result to its file and to the map."""
