"""`fuzzyrisk advise`: the what-if session in a terminal. `loop` reads lines, and `vocabulary` runs them."""
