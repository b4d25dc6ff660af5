"""An earthing study as a page, as JSON and as pictures."""
