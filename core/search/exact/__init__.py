"""The complete front of a small problem, by enumeration."""
