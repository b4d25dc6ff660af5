"""The definition of exposure, worked by brute force. It shares no code and no method with the product.

Terminals become strings of spheres. Each vertical line of a fine grid is cut by them exactly, which gives
truly free leader positions; so its margins are never below the true ones by more than a millimetre.
"""

import math

import numpy as np
from scipy.spatial import KDTree


def sphere_law(radius):
    return lambda target, z: np.full(np.shape(z), float(radius))


def cigre_law(current_ka):
    ground = 6.4 * current_ka**0.75
    return lambda target, z: ground * (1 + (target != "ground") * np.maximum(np.asarray(z) - 18, 0) / 108)


def young_law(current_ka):
    ground = 27 * current_ka**0.32
    return lambda target, z: ground * (1.0 if target == "ground" else 444 / (462 - np.maximum(z, 18)))


def ieee998_legacy_law(current_ka):
    return lambda target, z: np.full(np.shape(z), 8 * current_ka**0.65 * (1.2 if target == "rod" else 1))


def eriksson_law(current_ka):
    def law(target, z):
        if target == "ground":
            return z
        return (0.67 if target in ("wire", "conductor") else 0.84) * np.asarray(z) ** 0.6 * current_ka**0.74

    return law


def parabola(span, step):
    start, end = np.array(span["from"], float), np.array(span["to"], float)
    t = np.linspace(0, 1, math.ceil(np.linalg.norm(end - start) / step) + 1)
    points = start + t[:, None] * (end - start)
    points[:, 2] -= 4 * span.get("sag", 0) * t * (1 - t)
    return points


def spheres_of(terminal, law, step):
    if "rod" in terminal:
        z = np.linspace(0, terminal["rod"]["height"], math.ceil(terminal["rod"]["height"] / step) + 1)
        return np.column_stack([np.tile(terminal["rod"]["at"], (len(z), 1)), z]), law("rod", z)
    points = parabola(terminal["wire"], step)
    return points, law("wire", points[:, 2])


def surface_of(piece, floor):
    """Points that count towards coverage, their weights, and all points that could be struck."""
    if "point" in piece:
        points = np.array([piece["point"]], float)
        return points, np.ones(1), points
    if "conductor" in piece:
        points = parabola(piece["conductor"], 0.02)
        return (points[1:] + points[:-1]) / 2, np.linalg.norm(np.diff(points, axis=0), axis=1), points
    low, high = np.array(piece["box"]["min"], float), np.array(piece["box"]["max"], float)
    (width, depth, _), turn = high - low, math.radians(piece["box"].get("rotation_deg", 0))

    def place(u, v, z):
        u, v, z = (part.ravel() for part in np.broadcast_arrays(u * width, v * depth, z))
        centre = (low + high) / 2
        x, y = u * math.cos(turn) - v * math.sin(turn), u * math.sin(turn) + v * math.cos(turn)
        return np.column_stack([centre[0] + x, centre[1] + y, z])

    middles, edges = (np.arange(60) + 0.5) / 60 - 0.5, np.linspace(-0.5, 0.5, 121)
    faces = [(place(middles[:, None], middles, high[2]), width * depth)]
    rims = [place(*uv, high[2]) for side in (-0.5, 0.5) for uv in ((edges, side), (side, edges))]
    if (wall := high[2] - max(floor, low[2])) > 0:
        z = high[2] - wall * (middles[:, None] + 0.5)
        for side in (-0.5, 0.5):
            faces += [(place(middles, side, z), width * wall), (place(side, middles, z), depth * wall)]
        z = high[2] - wall * (edges[:, None] + 0.5)
        rims += [place(u, v, z) for u in (-0.5, 0.5) for v in (-0.5, 0.5)]
    points = np.concatenate([face for face, _ in faces])
    return points, np.repeat([area for _, area in faces], 3600), np.concatenate([points, *rims])


def free_positions(terminals, law, floor, low, high, top, step):
    """On each vertical line: every end of a captured stretch, the floor, and steps up to the equipment's top."""
    x, y = np.meshgrid(np.arange(low[0], high[0], step), np.arange(low[1], high[1], step))
    stretches = []
    for terminal in terminals:
        centres, radii = spheres_of(terminal, law, 0.2)
        for part in np.array_split(np.arange(len(centres)), 3):
            bottom, ceiling = np.full(x.shape, np.inf), np.full(x.shape, -np.inf)
            for (cx, cy, cz), radius in zip(centres[part], radii[part], strict=True):
                square = radius**2 - (x[:1] - cx) ** 2 - (y[:, :1] - cy) ** 2
                half = np.sqrt(square, where=square >= 0, out=np.full(x.shape, -np.inf))
                np.minimum(bottom, cz - half, out=bottom)
                np.maximum(ceiling, cz + half, out=ceiling)
            stretches.append((bottom, ceiling))
    heights = [np.full(x.shape, z) for z in np.arange(floor, max(top, floor) + 0.2, 0.2)]
    heights += [z for bottom, ceiling in stretches for z in (bottom - 1e-6, ceiling + 1e-6)]
    found = []
    for z in heights:
        free = np.isfinite(z) & (z >= floor)
        for bottom, ceiling in stretches:
            free &= (z < bottom) | (z > ceiling)
        found.append(np.column_stack([x[free], y[free], z[free]]))
    return np.concatenate(found)


def check_piece(piece, terminals, law, step=0.08):
    """The piece's margin, and the margins and weights of the points that count towards its coverage."""
    level = surface_of(piece, math.inf)[2][:, 2].min()
    floor = float(law("ground", level))
    points, weights, everywhere = surface_of(piece, floor)
    target = "conductor" if "conductor" in piece else "apparatus"
    border = law(target, everywhere[:, 2]).max() + 2
    low, high = everywhere.min(axis=0) - border, everywhere.max(axis=0) + border
    tree = KDTree(
        free_positions(terminals, law, floor, low, high, everywhere[:, 2].max(), step),
        64,
        balanced_tree=False,
    )

    def margins(at):
        return tree.query(at)[0] - law(target, at[:, 2])

    return margins(everywhere).min(), margins(points), weights / weights.sum()


def line_of(terminal, step):
    if "wire" in terminal:
        return parabola(terminal["wire"], step)
    rod = terminal["rod"]
    return parabola({"from": [*rod["at"], rod.get("base", 0)], "to": [*rod["at"], rod["height"]]}, step)


def distances(piece, points, step=0.002):
    """From points to a piece: exactly for a point or a solid box, and to a string of beads for a conductor."""
    if "box" not in piece:
        beads = parabola(piece["conductor"], step) if "conductor" in piece else [piece["point"]]
        return KDTree(beads).query(points)[0]
    low, high = np.array(piece["box"]["min"], float), np.array(piece["box"]["max"], float)
    x, y, z = (points - (low + high) / 2).T
    turned = (x + 1j * y) * np.exp(-1j * math.radians(piece["box"].get("rotation_deg", 0)))
    outside = np.abs([turned.real, turned.imag, z]).T - (high - low) / 2
    return np.linalg.norm(np.maximum(outside, 0), axis=1)


def least_distance(piece, terminal, step=0.002):
    return distances(piece, line_of(terminal, step), step).min()
