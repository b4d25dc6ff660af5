"""Strike rates against the closed form for a long line, and the IEEE 998 design current."""

import math

from scipy.integrate import quad
from scipy.optimize import brentq

from fuzzyrisk.core.derivation import given, steps
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.units import FOOT_M
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.shielding.methods import shielding_method
from fuzzyrisk.shielding.settings import Shielding, StrikeSettings
from fuzzyrisk.shielding.shapes import Conductor, Piece, Span, Terminal
from fuzzyrisk.shielding.strikes.rates import PieceRates, strike_rates
from fuzzyrisk.shielding.strikes.setup import strike_setup
from fuzzyrisk.studies.cases import Case, Comparison

_WIRE_M, _PHASE_M, _ANGLE_DEG = 30.0, 26.0, 25.0
_OFFSET_M = (_WIRE_M - _PHASE_M) * math.tan(math.radians(_ANGLE_DEG))
_INCH_M = FOOT_M / 12


def cases() -> list[Case]:
    knowledge = load_knowledge()
    return [_long_line(knowledge), _ieee998(knowledge)]


def closed_form_per_100_km(above_ka: float) -> float:
    """Strikes a year to the phase for N_g = 1, by Brown and Whitehead's distances and eq. 2.9."""

    def exposed_width_m(current_ka: float) -> float:
        to_line, to_ground = 7.1 * math.pow(current_ka, 0.75), 6.4 * math.pow(current_ka, 0.75)
        half_gap = math.hypot(_OFFSET_M, _WIRE_M - _PHASE_M) / 2
        outer = _OFFSET_M + math.sqrt(to_line**2 - max(to_ground - _PHASE_M, 0) ** 2)
        if to_line <= half_gap:
            return outer - max(to_line, _OFFSET_M - to_line)
        # The two arcs cross at this elevation as seen from the phase, unless the wire's rim overhangs.
        crossing = math.radians(_ANGLE_DEG) + math.asin(half_gap / to_line)
        overhangs = to_line * math.sin(crossing) < _WIRE_M - _PHASE_M
        inner = to_line if overhangs else _OFFSET_M + to_line * math.cos(crossing)
        return outer - inner

    def integrand(current_ka: float) -> float:
        ratio = math.pow(current_ka / 31, 2.6)
        return exposed_width_m(current_ka) * 2.6 * ratio / current_ka / (1 + ratio) ** 2

    return float(0.1 * quad(integrand, above_ka, brentq(exposed_width_m, 5, 100), limit=200)[0])


def line_rates(knowledge: KnowledgeBase, withstand_ka: float) -> PieceRates:
    """Of the middle kilometre of a phase 3 km long, with N_g = 100 so that it stands for 100 km."""
    phase = [
        Piece(
            name=str(x),
            conductor=Conductor.between((x, _OFFSET_M, _PHASE_M), (x + 1000, _OFFSET_M, _PHASE_M)),
        )
        for x in (0, 1000, 2000)
    ]
    wire = Terminal(name="wire", wire=Span.between((0, 0, _WIRE_M), (3000, 0, _WIRE_M)))
    shielding = Shielding(model="brown_whitehead", bil_kv=200 * withstand_ka, surge_impedance_ohm=440)
    setup = strike_setup(phase, shielding, StrikeSettings(), given("N_g", 100.0, ""), knowledge)
    return strike_rates(setup, [wire]).pieces[1]


def _long_line(knowledge: KnowledgeBase) -> Case:
    rates = {withstand_ka: line_rates(knowledge, withstand_ka) for withstand_ka in (5, 10, 16.5)}
    comparisons = [
        Comparison("Largest penetrating current, kA", 16.63, rates[5].max_current_ka, relative=0.01),
        Comparison("Strikes per 100 km a year", closed_form_per_100_km(0), rates[5].strikes_per_year, 0.02),
        *(
            Comparison(f"Of these, above {ka:g} kA", closed_form_per_100_km(ka), rate.damaging_per_year, 0.02)
            for ka, rate in rates.items()
        ),
    ]
    return Case(
        "What gets through: one long wire and conductor",
        "Brown and Whitehead (one secondary source), and the closed form of the exposed width",
        comparisons,
        "A wire at 30 m shields a phase at 26 m at 25°, with N_g = 1. The rates are not published: they are "
        "the exposed width integrated over eq. 2.9 of Grujić (2016). Above 16.5 kA the strip is a few "
        "millimetres wide.",
    )


def _ieee998(knowledge: KnowledgeBase) -> Case:
    low, high = _bus(knowledge, 350, 14), _bus(knowledge, 1800, 55)
    figures = [
        ("350 kV, 14 ft: surge impedance, Ω", 300, low["Z_s[bus]"]),
        ("350 kV, 14 ft: allowable current, kA", 2.57, low["I_s[bus]"]),
        ("350 kV, 14 ft: striking distance to a wire, ft", 48.4, low["r_s"] / FOOT_M),
        ("1800 kV, 55 ft: surge impedance, Ω", 336, high["Z_s[bus]"]),
        ("1800 kV, 55 ft: allowable current, kA", 11.8, high["I_s[bus]"]),
    ]
    return Case(
        "IEEE 998: the design current of a bus",
        "IEEE 998 (commonly quoted figures, not confirmed against the standard)",
        [Comparison(*figure, relative=0.01) for figure in figures],
        "The bus is 4.5 in across. That is stated for the first case, and assumed for the second.",
    )


def _bus(knowledge: KnowledgeBase, bil_kv: float, height_ft: float) -> dict[str, float]:
    z = height_ft * FOOT_M
    bus = Piece(name="bus", conductor=Conductor.between((0, 0, z), (20, 0, z)))
    shielding = Shielding(model="ieee998", bil_kv=bil_kv, bus_radius=4.5 / 2 * _INCH_M)
    method = shielding_method([bus], shielding, None, knowledge)
    return {symbol: float(step.value) for symbol, step in steps(method.settings).items()}
