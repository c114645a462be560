"""Tools for developers. None of this ships."""
