"""Reads attribute values as people write them. It needs no numpy, so it loads with QGIS."""
