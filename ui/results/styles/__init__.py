"""How the tables of a plan are drawn."""
