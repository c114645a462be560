"""From QGIS layers to the plain data of a run."""
