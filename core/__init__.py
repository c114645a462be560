"""Planning on plain data. Nothing here imports QGIS or Qt."""
