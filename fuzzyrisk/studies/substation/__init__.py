"""A substation as a whole: its file, its assessment and its design."""
