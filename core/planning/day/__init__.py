"""The drivers' day. None of it changes which roads are driven or how often."""
