"""Editing a plan by hand: the map tool, the page in the dialog of plans, and saving."""
