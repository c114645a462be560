"""Edits by hand: a tank is added, moved or removed, and the trucks are routed again."""
