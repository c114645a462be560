"""Reads attribute values as people write them, each kind of value in one place."""
