"""The what-if session that the terminal and the browser share."""
