"""The field pack: printed sheets, files for GPS units and an offline project."""
