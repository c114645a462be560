"""The dialog in which an officer chooses a plan from the front."""
