"""Which conductor a stroke ends on, by the electrogeometric model with vertical leaders."""

from itertools import combinations

import numpy as np

from fuzzyrisk.climate.striking import StrikingLaw
from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.waves.overhead.towers import Tower
from fuzzyrisk.waves.statistics.search import LEAST_KA, MOST_KA
from fuzzyrisk.waves.statistics.strokes import Penetration

_CURRENTS_KA = np.geomspace(LEAST_KA, MOST_KA, 1500)


def penetrations(tower: Tower, law: StrikingLaw) -> list[Penetration]:
    """X(I) for each phase: its exposed width, over the width that all phases would expose with no shield wire.

    Rizik kvara izolacije, section 8.2.
    """
    wires, (x, z, reach, ground) = tower.wire_count, _cross_section(tower, law)
    exposed = exposed_widths(x, z, reach, ground)[:, wires:]
    bare = exposed_widths(x[wires:], z[wires:], reach[:, wires:], ground).sum(axis=1, keepdims=True)
    # Where the law lets the ground take every stroke, the flashes that were counted still end somewhere.
    otherwise = np.full_like(exposed, 0 if wires else 1 / exposed.shape[1])
    shares = np.divide(exposed, bare, out=otherwise, where=bare > 0)
    return [Penetration(_CURRENTS_KA, share) for share in shares.T]


def strip_penetrations(tower: Tower, law: StrikingLaw, strip_width: float) -> list[Penetration]:
    """Each phase's exposed width, on both sides, as a share of the strip whose flashes strike the line.

    Times the line's flashes, this is N_g times the exposed width. It holds if the law of currents is that of
    flashes to open ground, where `penetrations` holds if it is that of flashes to the line.
    """
    exposed = exposed_widths(*_cross_section(tower, law))[:, tower.wire_count :]
    return [Penetration(_CURRENTS_KA, width / strip_width) for width in exposed.T]


def _cross_section(tower: Tower, law: StrikingLaw) -> tuple[Floats, Floats, Floats, Floats]:
    """The conductors' places, and the striking distances to them and to the ground by current."""
    wires, currents = tower.wire_count, _CURRENTS_KA[:, None]
    x, z = np.array(tower.mean_places).T
    reach = np.hstack([law.metres("wire", currents, z[:wires]), law.metres("conductor", currents, z[wires:])])
    return x, z, reach, law.metres("ground", currents, z[wires:].max())


def any_phase(each: list[Penetration]) -> Penetration:
    """The share of strokes that end on any phase, from the shares of the single phases."""
    return Penetration(_CURRENTS_KA, np.sum([penetration.share for penetration in each], axis=0))


def exposed_widths(x: Floats, z: Floats, reach: Floats, ground: Floats) -> Floats:
    """The width in metres from which each conductor attracts vertical leaders, by current and conductor.

    That is the width over which its circle of radius `reach` lies above the other circles and the `ground` line.
    The highest curve can change only where a circle ends, meets that line or meets another circle, so the widths
    are exact; shapely would replace the circles by polygons.
    """
    at_ground = np.sqrt(np.maximum(reach**2 - (ground - z) ** 2, 0))
    edges = [x - reach, x + reach, x - at_ground, x + at_ground]
    for a, b in combinations(range(len(x)), 2):
        dx, dz = x[b] - x[a], z[b] - z[a]
        apart = np.hypot(dx, dz)
        along = (reach[:, a] ** 2 - reach[:, b] ** 2 + apart**2) / (2 * apart)
        aside = np.sqrt(np.maximum(reach[:, a] ** 2 - along**2, 0))
        edges.append(x[a] + (along[:, None] * dx + np.outer(aside, [-dz, dz])) / apart)
    cuts = np.sort(np.hstack(edges), axis=1)
    middles = (cuts[:, 1:] + cuts[:, :-1]) / 2
    rise_squared = reach[:, None, :] ** 2 - (middles[..., None] - x) ** 2
    tops = np.where(rise_squared > 0, z + np.sqrt(np.abs(rise_squared)), -np.inf)
    highest = (tops.argmax(axis=2)[..., None] == np.arange(len(x))) & (tops > ground[..., None])
    widths = (np.diff(cuts)[..., None] * highest).sum(axis=1)
    return np.where(widths > 1e-9, widths, 0)
