"""A wind farm as a page, pictures and JSON."""
