"""Lists of substations, in and out."""
