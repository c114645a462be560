"""What the panel and the dialogs are built from. It knows none of them."""
