"""Trees and buildings that take strokes from a line: Rizik kvara izolacije, section 8.6."""

import numpy as np

from fuzzyrisk.core.derivation import Quantity, Term
from fuzzyrisk.core.language import say
from fuzzyrisk.studies.line.model import Line, Screen

_BETWEEN_OBJECTS = (np.arange(200) + 0.5) / 400


def diverted_share(screen: Screen, line_height: float, slope: float) -> float:
    """The share of the whole line's flashes that this screen takes.

    Each object attracts what falls on a tent that slopes from its top at 1 in `slope`. The boundary lies where
    two tents meet. An object is never credited with flashes from the far side of the line.
    """
    advantage = slope * (line_height - screen.height)
    if screen.distance <= advantage:
        return 0.0
    offset = screen.spacing * _BETWEEN_OBJECTS
    boundary = (screen.distance + advantage) / 2 + offset**2 / (2 * (screen.distance - advantage))
    kept = float(np.clip(boundary / (slope * line_height), 0, 1).mean())
    return screen.share * (1 - kept) * (1 if screen.side == "both" else 0.5)


def screening_factor(line: Line, line_height: float) -> Quantity:
    """K_e: the share of the open-country flashes that still strike the line."""
    diverted = sum(diverted_share(screen, line_height, line.screening_slope) for screen in line.screening)
    return Term(max(1.0 - diverted, 0.0), "1 − share taken by trees and buildings", ()).named(
        "K_e", say("Screening factor"), source="Rizik kvara izolacije, section 8.6"
    )
