"""Lightning outages of an overhead line."""
