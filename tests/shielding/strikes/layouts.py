"""Short ways to write equipment and terminals, and seeded mixed layouts."""

import numpy as np

from fuzzyrisk.core.derivation import given
from fuzzyrisk.shielding.settings import Shielding, StrikeSettings
from fuzzyrisk.shielding.shapes import Box, Conductor, Piece, Rod, Span, Terminal
from fuzzyrisk.shielding.strikes.setup import strike_setup

ONE_PER_M2 = given("N_g", 1e6, "Ground flash density")
"""With this density, a rate is an area in m²."""


def setup_of(knowledge, pieces, model="love", distribution=None, withstand_ka=None):
    insulation = {"bil_kv": withstand_ka * 100, "surge_impedance_ohm": 220} if withstand_ka else {}
    settings = StrikeSettings(model=model, distribution=distribution)
    return strike_setup(pieces, Shielding(**insulation), settings, ONE_PER_M2, knowledge)


def point(x, y, z, name="point"):
    return Piece(name=name, point=(x, y, z))


def box(low, high, rotation_deg=0, name="box"):
    return Piece(name=name, box=Box(min=low, max=high, rotation_deg=rotation_deg))


def conductor(start, end, sag=0, name="conductor"):
    return Piece(name=name, conductor=Conductor.between(start, end, sag))


def rod(x, y, height):
    return Terminal(name="rod", rod=Rod(at=(x, y), height=height))


def wire(start, end, sag=0):
    return Terminal(name="wire", wire=Span.between(start, end, sag))


def mixed_layout(seed):
    """Turned boxes, sloping and sagging spans, and masts that may stand above the distance to ground."""
    random = np.random.default_rng(seed)

    def place(low, high):
        return (*random.uniform(0, 70, 2).tolist(), random.uniform(low, high))

    x, y, z = place(4, 14)
    pieces = [
        box((x, y, 0), (x + random.uniform(2, 20), y + random.uniform(2, 10), z), random.uniform(0, 180)),
        conductor(place(10, 24), place(10, 24), random.uniform(0, 3), "sagging"),
        conductor(place(3, 8), place(8, 22), 0, "sloping"),
        point(*place(8, 22)),
    ]
    rods = [rod(*place(14, 34)) for _ in range(2)]
    return pieces, [*rods, wire(place(18, 30), place(18, 30), random.uniform(0, 3))]
