"""A line's flashovers and outages, by the quick estimates and by travelling waves."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.core.progress import Progress, unheard
from fuzzyrisk.studies.line.estimates import quick_estimates
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.line.rates import Rates, arc_probability
from fuzzyrisk.studies.line.sampling import MonteCarlo, monte_carlo
from fuzzyrisk.studies.line.screening import screening_factor
from fuzzyrisk.studies.line.simulation import Simulation, simulate
from fuzzyrisk.studies.line.sweep import variants
from fuzzyrisk.waves.inputs import Inputs
from fuzzyrisk.waves.overhead.exposure import strip_penetrations
from fuzzyrisk.waves.overhead.setting import LineSetting, line_setting, note_assumptions


@dataclass(frozen=True)
class LineResult(Judged):
    """The outages of a line. `simulation` is None if only the quick estimates were asked for."""

    line: Line
    setting: LineSetting
    screening: Quantity
    arc_probability: Quantity
    outage_share: Quantity
    estimate: Rates
    simulation: Simulation | None
    assumed: Mapping[str, Any]
    sweeps: Mapping[str, Mapping[float, "LineResult"]] = field(default_factory=dict)
    """For each swept parameter, the result at each of its values."""
    sampled: MonteCarlo | None = None

    @property
    def rates(self) -> Rates:
        """The rates by travelling waves if there are any, and otherwise the quick estimates."""
        return self.simulation.rates if self.simulation else self.estimate

    @property
    def acceptable(self) -> bool | None:
        """Whether the outages are within `tolerable_outages`.

        It is None without that key. It is also None with the quick estimates alone, because they leave out
        shielding failures.
        """
        limit = self.line.tolerable_outages
        return None if limit is None or not self.simulation else bool(self.rates.outages.value <= limit)

    @property
    def outages_per_year(self) -> float | None:
        """Outages on the whole line, or None if the file does not give its length."""
        return self.line.length_km and float(self.rates.outages.value) * self.line.length_km / 100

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
        """The outage rate by each method that was used, with its derivation."""
        return (self.rates.outages, self.estimate.outages) if self.simulation else (self.estimate.outages,)


def study(
    line: Line,
    knowledge: KnowledgeBase,
    quick: bool = False,
    sweeps: Mapping[str, Sequence[float]] | None = None,
    seed: int | None = None,
    progress: Progress = unheard,
) -> LineResult:
    """Find the line's outages per 100 km a year. With `quick`, only the closed-form estimates are made.

    `sweeps` repeats the study over the values of each parameter. With a `seed`, the integrals of the
    travelling-wave method are checked by Monte Carlo.
    """
    # Every value is checked before the first slow calculation.
    planned = {name: variants(line, knowledge, name, values) for name, values in (sweeps or {}).items()}
    result = _study_one(line, knowledge, quick)
    swept: dict[str, dict[float, LineResult]] = {name: {} for name in planned}
    for name, lines in planned.items():
        for value, variant in lines.items():
            progress(f"{name} {value:g}")
            swept[name][value] = _study_one(variant, knowledge, quick)
    if seed is not None and result.simulation:
        progress("random flashes")
        result = replace(result, sampled=monte_carlo(line, result.setting, result.simulation, seed))
    return replace(result, sweeps=swept)


def _study_one(line: Line, knowledge: KnowledgeBase, quick: bool) -> LineResult:
    inputs, setting = Inputs(line, knowledge), line_setting(line, line.lightning, knowledge)
    tower, coefficients = setting.overhead.tower, setting.overhead.coefficients
    note_assumptions(inputs, line, setting)
    screening = screening_factor(line, tower.height)
    arc = arc_probability(line, inputs, coefficients.arc)
    reclosing = inputs.quantity("reclosing_success", "η", say("Share of trips that reclosing clears"))
    outage_share = (arc * (1 - reclosing)).named("P_outage", say("Chance that a flashover becomes an outage"))
    estimate = quick_estimates(inputs, setting.overhead, screening, outage_share)
    simulation = None if quick else simulate(line, setting, inputs, screening, outage_share)
    if not line.screening:
        inputs.unused("screening_slope")
    if not tower.shield_wires:
        inputs.unused("lightning.tower_factor")
    if quick:
        inputs.unused(*(["insulation.length"] if line.arc_probability is not None else []))
        inputs.unused("lightning", "span", "soil_ohm_m", "insulation.model")
        inputs.unused("tower.impedance_ohm", "tower.crossarm_above_phase", "tower.shield_wires.radius")
    return LineResult(line, setting, screening, arc, outage_share, estimate, simulation, inputs.assumed)
