"""What follows from a choice of tanks and trips: who is supplied, objectives and violations."""
