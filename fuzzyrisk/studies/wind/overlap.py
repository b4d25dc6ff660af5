"""Collection areas that overlap, shared out so that each piece of ground counts once.

The borders between unequal turbines are hyperbolas, which shapely cannot draw: it gives only the union of the
circles, and not each turbine's part. For 100 turbines that union alone took five times as long as this, at a like
precision.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

_RAYS = 7200


def directions(count: int) -> Any:
    """Evenly spaced unit vectors, as a row of x and a row of y."""
    angles = (np.arange(count) + 0.5) * 2 * np.pi / count
    return np.stack([np.cos(angles), np.sin(angles)])


def reaches(positions: Any, radii: Any, rays: Any) -> Iterator[Any]:
    """For each turbine, how far along each ray the ground is its own.

    Ground belongs to the turbine whose 1:3 cone stands highest above it, that is, with the greatest radius
    less distance. The border between two turbines is then a hyperbola, which a ray crosses once at most.
    """
    positions, radii = np.asarray(positions, float), np.asarray(radii, float)
    for index, radius in enumerate(radii):
        offsets, lead = positions - positions[index], radius - radii
        distances = np.hypot(*offsets.T)
        rivals = (distances < radius + radii) & (np.arange(len(radii)) != index)
        if (distances[rivals] <= -lead[rivals]).any():
            yield np.zeros(rays.shape[1])
            continue
        approach = offsets[rivals] @ rays - lead[rivals, None]
        span = (distances[rivals] ** 2 - lead[rivals] ** 2)[:, None]
        borders = np.divide(span, 2 * approach, out=np.full_like(approach, np.inf), where=approach > 0)
        yield borders.min(axis=0, initial=radius)


def own_shares(positions: Any, radii: Any) -> list[float]:
    """The share of each circle that belongs to its own turbine. These parts add up to the union."""
    own = reaches(positions, radii, directions(_RAYS))
    return [float(np.mean((reach / radius) ** 2)) for reach, radius in zip(own, radii, strict=True)]
