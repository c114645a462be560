"""First solutions, and last ones for when nothing fits."""
