"""The result file, and safe writing of every file."""
