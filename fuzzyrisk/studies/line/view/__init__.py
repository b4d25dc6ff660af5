"""An overhead line as a page, as pictures and as JSON."""
