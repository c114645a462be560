"""The memetic algorithm: NSGA-II with path relinking, local search and enrichment."""
