"""The figures of the substations' files in `knowledge_base/published/` that no result holds."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from fuzzyrisk.core.model import validate
from fuzzyrisk.core.units import FOOT_M
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.shielding.methods import shielding_method
from fuzzyrisk.shielding.settings import Shielding
from fuzzyrisk.shielding.shapes import Piece, Rod, Span, Terminal
from fuzzyrisk.studies.substation.criteria import load_direct_strike


def fuzzy_risk(bounds: Sequence[float], c: float) -> float:
    """R_D a year by the shipped rule base, for the unprotected share C and the printed R_Dmin and R_Dmax."""
    return float(load_direct_strike().risk({"C": c}, *bounds))


def largest_tolerable_c(bounds: Sequence[float], limit: float) -> float:
    """The unprotected share C at which `fuzzy_risk` reaches `limit`."""
    low, high = bounds
    ((_, largest),) = load_direct_strike().tolerable_spans({}, low, high, limit)
    return largest


def place_in_range(risk: Mapping[str, float]) -> float:
    """Where the fuzzy R_D of an assessment's JSON lies, from 0 at R_Dmin to 1 at R_Dmax."""
    return (risk["fuzzy_R_D"] - risk["R_Dmin"]) / (risk["R_Dmax"] - risk["R_Dmin"])


def largest_tolerable_bound(risk: Mapping[str, float], limit: float) -> float:
    """The R_Dmax at which the fuzzy R_D of an assessment's JSON would reach `limit`, if all risks grew alike."""
    return limit * risk["R_Dmax"] / risk["fuzzy_R_D"]


@cache
def zone_width(kind: str, top: float, z: float, **shielding: Any) -> float:
    """How far from a "rod" or a long "wire" of height `top` a point at height `z` is proved to be protected.

    All are in metres. The further keys are those of a site's `shielding`.
    """
    knowledge = load_knowledge()
    settings = validate(Shielding, shielding, knowledge=knowledge)
    terminal = {
        "rod": Terminal(name=kind, rod=Rod(at=(0, 0), height=top)),
        "wire": Terminal(name=kind, wire=Span.between((0, -300, top), (0, 300, top))),
    }[kind]
    # Bisected by hand so as to return the last point that was proved, which a root finder does not promise.
    inside, outside = 0.0, 200.0
    while outside - inside > 5e-4:
        x = (inside + outside) / 2
        method = shielding_method([Piece(name="probe", point=(x, 0, z))], settings, None, knowledge)
        inside, outside = (x, outside) if method.protects([terminal])[0] else (inside, x)
    return inside


def mast_reach_ft(mast_ft: float, z_ft: float, **shielding: Any) -> float:
    """The `zone_width` of one mast, with all lengths in feet."""
    return zone_width("rod", mast_ft * FOOT_M, z_ft * FOOT_M, **shielding) / FOOT_M


def long_line_strikes(wire: float, phase: float, angle_deg: float, above_ka: float) -> float:
    """Strikes above `above_ka` to a phase under one shield wire, per 100 km a year for N_g = 1. Heights are in metres.

    The exposed width, by Brown and Whitehead's distances, is integrated over eq. 2.9 of Grujić (2016). This is
    the independent check of the strike rates, so it uses none of the product's code or coefficients.
    """
    from scipy.integrate import quad
    from scipy.optimize import brentq

    offset = (wire - phase) * math.tan(math.radians(angle_deg))

    def exposed_width(current_ka: float) -> float:
        to_line, to_ground = 7.1 * math.pow(current_ka, 0.75), 6.4 * math.pow(current_ka, 0.75)
        half_gap = math.hypot(offset, wire - phase) / 2
        outer = offset + math.sqrt(to_line**2 - max(to_ground - phase, 0) ** 2)
        if to_line <= half_gap:
            return outer - max(to_line, offset - to_line)
        # The two arcs cross at this elevation as seen from the phase, unless the wire's rim overhangs.
        crossing = math.radians(angle_deg) + math.asin(half_gap / to_line)
        overhangs = to_line * math.sin(crossing) < wire - phase
        inner = to_line if overhangs else offset + to_line * math.cos(crossing)
        return outer - inner

    def integrand(current_ka: float) -> float:
        ratio = math.pow(current_ka / 31, 2.6)
        return exposed_width(current_ka) * 2.6 * ratio / current_ka / (1 + ratio) ** 2

    return float(0.1 * quad(integrand, above_ka, brentq(exposed_width, 5, 100), limit=200)[0])
