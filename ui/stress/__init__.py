"""The stress test's dialog, layers and file."""
