"""What a plan still delivers when roads fail."""
