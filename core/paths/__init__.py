"""The risk-time table between stops, and the roads behind its entries."""
