"""Figures, schedules and comparisons of plans, in an officer's words."""
