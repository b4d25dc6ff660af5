"""What to add to a site so that it is protected."""
