"""The dock panel: what to plan from, the run, and its report."""
