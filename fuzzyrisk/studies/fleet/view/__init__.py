"""A fleet as a map: on paper, in the browser and in the terminal."""
