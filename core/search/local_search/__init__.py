"""Simulated annealing over the neighbourhoods of tanks and of routes."""
