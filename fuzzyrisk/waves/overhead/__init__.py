"""An overhead line's towers and insulators, as both the line and the entrance studies see them."""
