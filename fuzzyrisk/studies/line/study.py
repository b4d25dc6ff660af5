"""A line's flashovers and outages, by the quick estimates and by travelling waves."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from fuzzyrisk.core.derivation import Quantity, Term
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.studies.line.direct import Strike, phase_strikes, shield_strikes
from fuzzyrisk.studies.line.estimates import quick_estimates
from fuzzyrisk.studies.line.induced import Induction
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.line.rates import RATE, TEXTBOOK, Cause, Rates, arc_probability, rates
from fuzzyrisk.studies.line.screening import screening_factor
from fuzzyrisk.waves.inputs import Inputs
from fuzzyrisk.waves.overhead.exposure import strip_penetrations
from fuzzyrisk.waves.overhead.setting import Setting, line_setting, note_assumptions


@dataclass(frozen=True)
class Simulation:
    rates: Rates
    shield_strikes: Sequence[Strike]
    phase_strikes: Mapping[int, Strike]
    induction: Induction


@dataclass(frozen=True)
class LineResult(Judged):
    line: Line
    setting: Setting
    screening: Quantity
    arc_probability: Quantity
    outage_share: Quantity
    estimate: Rates
    simulation: Simulation | None
    assumed: Mapping[str, Any]

    @property
    def rates(self) -> Rates:
        """The best that was computed."""
        return self.simulation.rates if self.simulation else self.estimate

    @property
    def tolerable(self) -> bool | None:
        """Only travelling waves can say: the quick estimates leave out shielding failures."""
        limit = self.line.tolerable_outages
        return None if limit is None or not self.simulation else bool(self.rates.outages.value <= limit)

    @property
    def shielding_failures_by_width(self) -> float | None:
        """Flashovers per 100 km a year from N_g times the exposed width, for comparison with line practice."""
        setting, tower = self.setting, self.setting.overhead.tower
        if not self.simulation or not tower.shield_wires:
            return None
        shares = strip_penetrations(tower, setting.striking, setting.strip_width)
        struck = self.simulation.phase_strikes.items()
        chance = sum(setting.law.probability(strike.curves, shares[phase]) for phase, strike in struck)
        return float(self.rates.strikes.value * chance)

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        return (self.rates.outages, self.estimate.outages) if self.simulation else (self.estimate.outages,)


def study(line: Line, knowledge: KnowledgeBase, quick: bool = False) -> LineResult:
    """With `quick`, only the estimates are made."""
    inputs, setting = Inputs(line, knowledge), line_setting(line, line.lightning, knowledge)
    tower, coefficients = setting.overhead.tower, setting.overhead.coefficients
    note_assumptions(inputs, line, setting)
    screening = screening_factor(line, tower.height)
    arc = arc_probability(line, inputs, coefficients.arc)
    reclosing = inputs.quantity("reclosing_success", "η", say("Share of trips that reclosing clears"))
    outage_share = (arc * (1 - reclosing)).named("P_outage", say("Chance that a flashover becomes an outage"))
    estimate = quick_estimates(inputs, setting.overhead, screening, outage_share)
    simulation = None if quick else _simulate(line, setting, inputs, screening, outage_share)
    if not line.screening:
        inputs.unused("screening_slope")
    if not tower.shield_wires:
        inputs.unused("lightning.tower_factor")
    if quick:
        inputs.unused(*(["insulation.length"] if line.arc_probability is not None else []))
        inputs.unused("lightning", "span", "soil_ohm_m", "insulation.model")
        inputs.unused("tower.impedance_ohm", "tower.crossarm_above_phase", "tower.shield_wires.radius")
    return LineResult(line, setting, screening, arc, outage_share, estimate, simulation, inputs.assumed)


def _simulate(
    line: Line, setting: Setting, inputs: Inputs, screening: Quantity, outage_share: Quantity
) -> Simulation:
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
