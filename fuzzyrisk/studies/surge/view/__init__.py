"""A substation entrance as a page, as pictures and as JSON."""
