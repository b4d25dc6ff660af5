"""Many sites at once, and the climate that they stand in."""
