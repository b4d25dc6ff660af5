"""Strike rates by dropping random leaders on strings of beads.

It shares no calculation with the product: the striking distances are typed again here, and the currents
are scipy's distributions.
"""

import numpy as np
from scipy.stats import fisk, lognorm, qmc

BEAD_M = 0.5
CURRENTS = {
    "anderson": fisk(2.6, scale=31),
    "flat_ground": fisk(2.6, scale=24),
    "lognormal": lognorm(0.633, scale=33),
}


def distance(model, kind, current, z):
    """The striking distance in metres. For the ground, `z` is the height of the piece."""
    ground = kind == "ground"
    match model:
        case "love":
            return 10 * current**0.65
        case "young":
            return 27 * current**0.32 * (1 if ground else 444 / (462 - np.maximum(z, 18)))
        case "cigre":
            return 6.4 * current**0.75 * (1 if ground else 1 + np.maximum(z - 18, 0) / 108)
        case "ieee1995" | "ieee998_legacy":
            return 8 * current**0.65 * (1.2 if (model, kind) == ("ieee998_legacy", "mast") else 1)
        case "darveniza":
            return 2 * current + 30 * (1 - np.exp(-current / 6.8))
        case "brown_whitehead":
            return (6.4 if ground else 7.1) * current**0.75
        case "ieee1243":
            return 10 * current**0.65 * (0.36 + 0.17 * np.log(43 - z) if ground else 1)
        case "eriksson":
            return z if ground else (0.67 if kind in ("wire", "conductor") else 0.84) * z**0.6 * current**0.74
    raise KeyError(model)


def floor_for(model, current, piece):
    return np.minimum(*(distance(model, "ground", current, z) for z in (piece.level, piece.top)))


def beads(span):
    t = np.linspace(0, 1, int(span.chord / BEAD_M) + 2)
    points = np.outer(1 - t, span.start) + np.outer(t, span.end)
    points[:, 2] -= 4 * span.sag * t * (1 - t)
    return points


def strike_height(thing, model, x, y, current):
    """The height at which each leader comes within striking distance of a piece or a terminal."""
    if box := getattr(thing, "box", None):
        centre = complex(box.min[0] + box.max[0], box.min[1] + box.max[1]) / 2
        own = (x + 1j * y - centre) * np.exp(-1j * np.radians(box.rotation_deg))
        dx = (abs(own.real) - (box.max[0] - box.min[0]) / 2).clip(0)
        dy = (abs(own.imag) - (box.max[1] - box.min[1]) / 2).clip(0)
        room = distance(model, "apparatus", current, box.max[2]) ** 2 - dx**2 - dy**2
        return np.where(room > 0, box.max[2] + np.sqrt(abs(room)), -np.inf)
    if span := getattr(thing, "conductor", None):
        kind, points = "conductor", beads(span)
    elif span := getattr(thing, "wire", None):
        kind, points = "wire", beads(span)
    elif mast := getattr(thing, "rod", None):
        kind, points = "mast", np.array([(*mast.at, z) for z in np.linspace(0, mast.height, 5)])
    else:
        kind, points = "apparatus", np.array([thing.point])
    height = np.full(len(x), -np.inf)
    for start in range(0, len(x), 512):
        at = slice(start, start + 512)
        room = distance(model, kind, current[at, None], points[:, 2]) ** 2
        room = room - (x[at, None] - points[:, 0]) ** 2 - (y[at, None] - points[:, 1]) ** 2
        height[at] = np.where(room > 0, points[:, 2] + np.sqrt(abs(room)), -np.inf).max(axis=1)
    return height


def simulate(pieces, terminals, index, model, currents, withstand_ka=0, power=17, typical_ka=30):
    """For one piece: the mean areas in m² of all and of damaging strikes, and the largest current seen.

    The draws are 2 ** `power` scrambled Sobol points. Half have under `typical_ka`, and each is weighted
    back to its true probability.
    """
    piece = pieces[index]
    u, v, w = qmc.Sobol(3, seed=1).random_base2(power).T
    current, drawn_density = typical_ka * w / (1 - w), (1 - w) ** 2 / typical_ka
    reach = distance(model, "conductor" if piece.conductor else "apparatus", current, piece.top)
    low, high = piece.outline[:, :2].min(axis=0), piece.outline[:, :2].max(axis=0)
    width, depth = high[0] - low[0] + 2 * reach, high[1] - low[1] + 2 * reach
    x, y = low[0] - reach + u * width, low[1] - reach + v * depth
    weight = width * depth * CURRENTS[currents].pdf(current) / drawn_density / len(u)

    height = strike_height(piece, model, x, y, current)
    at = np.flatnonzero((height > floor_for(model, current, piece)) & (current < 1e4))
    for terminal in terminals:
        at = at[strike_height(terminal, model, x[at], y[at], current[at]) < height[at]]
    for other in [*pieces[:index], *pieces[index + 1 :]]:
        rival = strike_height(other, model, x[at], y[at], current[at])
        at = at[(rival < height[at]) | (rival < floor_for(model, current[at], other))]
    damaging = at[current[at] > withstand_ka]
    return weight[at].sum(), weight[damaging].sum(), current[at].max(initial=0)
