"""What the line and surge studies share: towers, a travelling-wave solver and the statistics of strokes.

Equation and section numbers with no other source are those of the textbook *Rizik kvara izolacije*.
"""
