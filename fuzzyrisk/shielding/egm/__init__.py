"""The rolling sphere and the electrogeometric models, in three dimensions.

r_g, r_s and r_c are the striking distances to ground, to a terminal and to equipment. A leader position is free if
it is at least r_g high (the floor) and no terminal is within r_s of it (captures it). A point of equipment is
exposed if a free position is within r_c of it. The gap of a position is its distance from a piece less r_c, and a
piece's margin is the least gap of any free position.

docs/proof.md goes through the proof step by step. In this package, arrays of points are 3 × n.
"""
