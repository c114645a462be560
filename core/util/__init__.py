"""Arrays, geodesy, progress, text and errors: what every other folder uses."""
