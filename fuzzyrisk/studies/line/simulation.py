"""A line's flashovers by travelling waves, summed over every kind of strike."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from fuzzyrisk.core.derivation import Quantity, Term
from fuzzyrisk.core.language import say
from fuzzyrisk.studies.line.direct import Strike, phase_strikes, shield_strikes
from fuzzyrisk.studies.line.induced import Induction
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.line.rates import RATE, Cause, Rates, rates
from fuzzyrisk.waves.coefficients import TEXTBOOK
from fuzzyrisk.waves.inputs import Inputs
from fuzzyrisk.waves.overhead.setting import LineSetting


@dataclass(frozen=True)
class Simulation:
    """The rates by travelling waves, with the strikes that they were integrated from."""

    rates: Rates
    shield_strikes: Sequence[Strike]
    phase_strikes: Mapping[int, Strike]
    induction: Induction


def simulate(
    line: Line, setting: LineSetting, inputs: Inputs, screening: Quantity, outage_share: Quantity
) -> Simulation:
    """Find the curves of dangerous parameters for each kind of strike, and integrate them into rates."""
    density = inputs.flash_density()
    in_the_open = setting.strikes(density)
    strikes = (in_the_open * screening).named("n_direct", say("Flashes to the line, after screening"), RATE)
    on_shield, on_phases = shield_strikes(line, setting), phase_strikes(line, setting)
    induction = Induction(line, setting, density.value, in_the_open.value)
    through = sum(strike.probability for strike in on_phases.values())
    title = say("Chance that a flash reaches a phase and flashes over")
    shielding = Term(float(through), "∫∫ ω(I, S) · X(I) above the curves", ())
    terms: dict[Cause, tuple[Term, str]] = {
        "shielding_failure": (
            strikes * shielding.named("P_X", title, "", f"{TEXTBOOK}, eq. 8.21"),
            "eq. 8.111",
        ),
        "induced": (
            Term(induction.flashovers(), "0.2 · N_g · ∫ P(y) dy", (density,)),
            "eq. 8.36, with Rusck's waves",
        ),
    }
    if on_shield:
        at_tower, at_quarter, at_middle = _position_probabilities(on_shield)
        factor = inputs.quantity("lightning.tower_factor", "K_s", say("Tower factor"))
        terms["tower"] = (strikes * factor * at_tower / 4, "eq. 8.30")
        terms["span"] = (strikes * (2 * at_quarter + at_middle) / 4, "eq. 8.30")
    return Simulation(rates(strikes, terms, outage_share, ""), on_shield, on_phases, induction)


def _position_probabilities(strikes: Sequence[Strike]) -> list[Quantity]:
    titles = {
        "P_tower": say("Chance that a flash to a tower flashes over"),
        "P_quarter": say("Chance that a flash at a quarter of the span flashes over"),
        "P_middle": say("Chance that a flash at mid-span flashes over"),
    }
    return [
        Term(strike.probability, "∫∫ ω(I, S) above the curves", ()).named(
            symbol, title, "", f"{TEXTBOOK}, eq. 8.3"
        )
        for (symbol, title), strike in zip(titles.items(), strikes, strict=False)
    ]
