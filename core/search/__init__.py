"""From a problem to its front of nondominated solutions."""
