"""The largest stroke that a piece's insulation stands, by IEEE 998 (through secondary sources)."""

import math

from fuzzyrisk.core.defaults import site_defaults
from fuzzyrisk.core.derivation import Quantity, Term, apply, given
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.shielding.settings import Shielding
from fuzzyrisk.shielding.shapes import Piece
from fuzzyrisk.shielding.voltage import bil_of


def corona_radius_m(height_m: float, volts_over_gradient_m: float) -> float:
    """The radius R_c of the corona around a conductor at the height h, both in metres (IEEE 998).

    It is the root of R_c · ln(2h / R_c) = BIL / E_0 below 2h / e, which the lower branch of Lambert's W gives.
    Where there is no root the corona fills the gap, and that limit is returned.
    """
    from scipy.special import lambertw

    ratio = volts_over_gradient_m / (2 * height_m)
    if ratio >= 1 / math.e:
        return 2 * height_m / math.e
    return float(-volts_over_gradient_m / lambertw(-ratio, -1).real)


def surge_impedance_ohm(height_m: float, radius_m: float, corona_m: float) -> float:
    """Z_s = 60 · √(ln(2h / R_c) · ln(2h / r)) in ohms, for a conductor in corona (IEEE 998).

    The height h, the radius r and the corona radius R_c are in metres. The formula holds over perfect ground, for h
    well above r. R_c is taken as at least r.
    """
    return 60 * math.sqrt(
        math.log(2 * height_m / max(corona_m, radius_m)) * math.log(2 * height_m / radius_m)
    )


def withstand_current(piece: Piece, shielding: Shielding, knowledge: KnowledgeBase) -> Quantity | None:
    """The largest stroke that the insulation stands, I_s = 2.2 · BIL / Z_s (IEEE 998).

    I_s is in kA, the BIL in kV and Z_s in ohms. It is None where no BIL applies to the piece.
    """
    if (bil := bil_of(piece, shielding, knowledge)) is None:
        return None
    table = knowledge.table("insulation_withstand")
    impedance = _impedance(piece, shielding, bil, knowledge)
    symbol = bil.symbol.replace("BIL", "I_s", 1) if impedance.symbol == "Z_s" else f"I_s[{piece.name}]"
    current = table.values["current_factor"] * bil / impedance
    return current.named(symbol, say("Current that the insulation stands"), "kA", table.source)


def _impedance(piece: Piece, shielding: Shielding, bil: Quantity, knowledge: KnowledgeBase) -> Quantity:
    """The piece's own figure comes first, then its own radius, then the site's figure, then the site's radius."""
    title, own = say("Surge impedance"), f"Z_s[{piece.name}]"
    own_radius = piece.conductor.radius if piece.conductor else None
    if piece.surge_impedance_ohm:
        return given(own, piece.surge_impedance_ohm, title, "Ω")
    if shielding.surge_impedance_ohm and not own_radius:
        return given("Z_s", shielding.surge_impedance_ohm, title, "Ω", key="shielding.surge_impedance_ohm")
    radius_m = own_radius or shielding.bus_radius
    # A conductor's mean height is two thirds of the sag below its chord.
    height_m = float(piece.outline[:, 2].mean()) - (2 / 3 * piece.conductor.sag if piece.conductor else 0)
    if radius_m is None or height_m < 5 * radius_m:
        defaults = site_defaults(knowledge)
        key = "shielding.surge_impedance_ohm"
        return given("Z_s", defaults.surge_impedance_ohm, title, "Ω", defaults.source, "assumed", key)
    table = knowledge.table("insulation_withstand")
    height = given(f"h[{piece.name}]", height_m, say("Mean height"), "m")
    radius = given(f"r[{piece.name}]", radius_m, say("Radius of the bus"), "m")
    corona: Term = apply("corona", corona_radius_m, height, bil / table.values["corona_gradient_kv_per_m"])
    corona = corona.named(f"R_c[{piece.name}]", say("Corona radius"), "m", table.source)
    return apply("impedance", surge_impedance_ohm, height, radius, corona).named(
        own, title, "Ω", table.source
    )
