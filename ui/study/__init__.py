"""Shows the comparison of the risk measures."""
