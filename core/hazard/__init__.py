"""The chance that a road becomes impassable, from earthquakes and floods."""
