"""The quick estimates of Rizik kvara izolacije, section 8.8, under exponential laws of current and steepness."""

import math

import numpy as np
from scipy.special import exprel

from fuzzyrisk.core.derivation import Quantity, Term, apply, given
from fuzzyrisk.core.language import say
from fuzzyrisk.studies.line.rates import RATE, Cause, Rates, rates
from fuzzyrisk.waves.coefficients import TEXTBOOK, EstimateParameters
from fuzzyrisk.waves.inputs import Inputs
from fuzzyrisk.waves.overhead.circuit import Overhead
from fuzzyrisk.waves.overhead.towers import Tower


def quick_estimates(inputs: Inputs, overhead: Overhead, screening: Quantity, outage_share: Quantity) -> Rates:
    """Flashovers by cause in closed form. Behind a shield wire, shielding failures are left out."""
    tower, law, weakest_kv = overhead.tower, overhead.coefficients.estimate, overhead.insulators.weakest_kv
    density = inputs.flash_density()
    withstand = inputs.quantity("insulation.withstand_kv", "U_iz", say("Impulse withstand voltage"), "kV")
    if weakest_kv < withstand.value:
        withstand = given("U_iz", weakest_kv, withstand.title, "kV", key="insulation.points")
    mean_current = inputs.factor("estimate.terrain", "terrain_current")
    highest = max(z for _, z in tower.mean_places)
    top = given("H_ef", highest, say("Mean height of the top conductor"), "m", key="tower")
    strikes = (0.2 * law.heights_attracted * top * density * screening).named(
        "n_quick", say("Flashes to the line"), RATE, f"{TEXTBOOK}, eq. 8.60"
    )
    terms: dict[Cause, tuple[Term, str]] = {}
    if tower.shield_wires:
        inputs.unused("estimate.direct_stroke")
        at_tower, in_span = _back_flashover(inputs, tower, law, withstand, mean_current)
        share = inputs.quantity(
            "estimate.tower_share", "P_st", say("Share of flashes that count as to a tower")
        )
        terms["tower"] = (strikes * share * at_tower, "eq. 8.81")
        terms["span"] = (strikes * (1 - share) * in_span, "eq. 8.81")
    else:
        inputs.unused("estimate.tower_share", "estimate.tower_inductance_uh")
        terms["shielding_failure"] = (strikes * _direct(inputs, tower, withstand, mean_current), "eq. 8.61")
    terms["induced"] = (
        density * _induced_width(inputs, tower, law.heights_attracted * top, withstand, mean_current),
        "eq. 8.98, times N_g",
    )
    return rates(strikes, terms, outage_share, "_quick")


def beyond_straight_curve(current: float, steepness: float) -> float:
    """The chance that a stroke lies beyond a straight curve of dangerous parameters (eq. 8.78).

    The arguments are the intercepts of the curve over the means of the two exponential laws, I_M/a and S_M/b.
    This form also holds where they are equal.
    """
    least = min(current, steepness)
    return math.exp(-least) * (1 + least * float(exprel(-abs(current - steepness))))


def _direct(inputs: Inputs, tower: Tower, withstand: Quantity, mean_current: Quantity) -> Quantity:
    impedance = given(
        "Z_c", max(tower.phases.self_impedances_ohm), say("Surge impedance of a phase"), "Ω", key="tower"
    )
    share = inputs.factor("estimate.direct_stroke", "direct_stroke")
    return _decay(withstand / (share * impedance * mean_current)).named(
        "P_direct", say("Chance that a strike to a phase flashes over"), source=f"{TEXTBOOK}, eq. 8.59"
    )


def _back_flashover(
    inputs: Inputs, tower: Tower, law: EstimateParameters, withstand: Quantity, a: Quantity
) -> tuple[Quantity, Quantity]:
    footing = inputs.quantity("footing_ohm", "R", say("Footing resistance"), "Ω")
    inputs.assume("estimate.tower_inductance_uh", round(law.tower_uh_per_m * tower.height, 6))
    inductance = inputs.quantity("estimate.tower_inductance_uh", "L", say("Inductance of the tower"), "µH")
    share = given(
        "K_st", law.tower_current_share, say("Share of the current in the tower"), "", law.source, "table"
    )
    b = given("b_S", law.mean_steepness_ka_per_us, say("Mean steepness"), "kA/µs", law.source, "table")
    current = (withstand / (footing * share)).named(
        "I_M", say("Current that flashes over alone"), "kA", f"{TEXTBOOK}, eq. 8.71"
    )
    steepness = (withstand / (inductance * share)).named(
        "S_M", say("Steepness that flashes over alone"), "kA/µs", f"{TEXTBOOK}, eq. 8.72"
    )
    at_tower = apply("P", beyond_straight_curve, current / a, steepness / b)
    in_span = apply("P", beyond_straight_curve, 2 * current / a, 2 * steepness / b)
    return (
        at_tower.named(
            "P_ps", say("Chance that a strike to a tower flashes over"), "", f"{TEXTBOOK}, eq. 8.78"
        ),
        in_span.named(
            "P_pr", say("Chance that a strike in a span flashes over"), "", f"{TEXTBOOK}, eq. 8.80"
        ),
    )


def _induced_width(inputs: Inputs, tower: Tower, nearest: Term, withstand: Quantity, a: Quantity) -> Term:
    """The area in km², along 100 km, whose flashes induce a flashover. Those within `nearest` strike the line."""
    highest = max(z for _, z in tower.phases.mean_places)
    height = given("h", highest, say("Mean height of the top phase"), "m", key="tower")
    k = inputs.quantity("estimate.induction_ohm", "k", say("Induction factor"), "Ω")
    return 0.2 * k * a * height / withstand * _decay(nearest * withstand / (k * a * height))


def _decay(exponent: Term) -> Term:
    return Term(np.exp(-exponent.value), f"exp(−{exponent.formula})", exponent.inputs)
