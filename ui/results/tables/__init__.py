"""A result and its plans as tables of plain data."""
