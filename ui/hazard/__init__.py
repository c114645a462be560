"""Turns hazard maps into a hazard for each road."""
