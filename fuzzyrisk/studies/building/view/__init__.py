"""The risks of a building as a page, a picture and JSON."""
