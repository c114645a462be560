"""Plans on the map: as layers of the project, as a preview, and two compared."""
