"""From a pollution study to the string that meets its target."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from operator import attrgetter

from fuzzyrisk.core.derivation import Quantity, Term, apply, given, total
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.studies.pollution.creepage import Curve, insulators_for, stress
from fuzzyrisk.studies.pollution.model import PAPER, Method, PollutionStudy
from fuzzyrisk.studies.pollution.seasons import (
    Flashover,
    MonthlyCounts,
    SeasonResult,
    at_least_one,
    monthly_counts,
    season_results,
    yearly_limits,
)


@dataclass(frozen=True)
class Design:
    """The creepage that a target needs, and the risk of the whole insulators that give it."""

    creepage_cm_per_kv: float
    creepage_cm: float
    insulators: int
    yearly_risk: float


@dataclass(frozen=True)
class Sizing:
    """A risk curve with the voltage and the insulator that turn its multiples into cm/kV and whole strings."""

    curve: Curve
    observed_cm_per_kv: float
    voltage_kv: float
    insulator_cm: float

    def design(self, risk: float) -> Design | None:
        """The shortest string whose yearly risk is at most `risk`, or None if no creepage achieves that."""
        cm_per_kv = self.curve.multiple_for(risk) * self.observed_cm_per_kv
        if math.isinf(cm_per_kv):
            return None
        insulators = insulators_for(cm_per_kv * self.voltage_kv, self.insulator_cm)
        return Design(
            cm_per_kv, cm_per_kv * self.voltage_kv, insulators, self.risk(self.cm_per_kv(insulators))
        )

    def cm_per_kv(self, insulators: int) -> float:
        """The specific creepage of a string of this many insulators, per kV between phases."""
        return insulators * self.insulator_cm / self.voltage_kv

    def risk(self, cm_per_kv: float) -> float:
        """The yearly probability that any of the strings flashes over at this specific creepage."""
        return self.curve.risk(cm_per_kv / self.observed_cm_per_kv)

    def with_deviation(self, deviation: float) -> "Sizing":
        """The same record, read with another relative deviation of the flashover voltage."""
        return replace(self, curve=replace(self.curve, deviation=deviation))


@dataclass(frozen=True)
class Planned(Judged):
    """The string that the file proposes. Its risk is None if it has less creepage than the observed one."""

    insulators: int
    creepage_cm_per_kv: float
    yearly_risk: float | None
    meets_target: bool


@dataclass(frozen=True)
class PollutionResult(Judged):
    """The seasons' flashover rates, the string that the target needs, and the verdict on a planned one.

    `sizing` rests on the upper confidence limits where there are any, and `estimate` then holds the best
    estimates. `design` is None if no creepage reaches the target.
    """

    document: PollutionStudy
    method: Method
    seasons: tuple[SeasonResult, ...]
    monthly_counts: MonthlyCounts | None
    confidence: float
    yearly_unreliability: float
    yearly_limits: tuple[float, ...] | None
    target_risk: float
    sizing: Sizing
    estimate: Sizing | None
    design: Design | None
    planned: Planned | None
    quantities: tuple[Quantity, ...]

    @property
    def acceptable(self) -> bool:
        """Whether the planned string meets the target or, with none planned, whether any string can."""
        return self.design is not None if self.planned is None else self.planned.meets_target

    @property
    def deviations(self) -> list[float]:
        """The deviations to tabulate: those of the source's table and the study's own, in rising order."""
        return sorted({*self.method.table_deviations, self.sizing.curve.deviation})

    @property
    def insulator_counts(self) -> list[int]:
        """The insulators in the string that is needed and in the planned one, where each exists."""
        return [string.insulators for string in (self.design, self.planned) if string is not None]

    def is_far(self, design: Design | None) -> bool:
        """Whether a design extrapolates further from the observed string than the source does."""
        return design is not None and design.creepage_cm_per_kv > self.longest_cm_per_kv()

    def table(self) -> dict[float, dict[float, Design | None]]:
        """The design for each deviation and yearly risk."""
        risks = sorted(self.method.table_risks)
        return {
            c: {risk: self.sizing.with_deviation(c).design(risk) for risk in risks} for c in self.deviations
        }

    def longest_cm_per_kv(self) -> float:
        """The greatest specific creepage to which the source extrapolates from the observed string."""
        return self.method.longest_multiple * self.sizing.observed_cm_per_kv

    def curve_cm_per_kv(self, points: int = 121) -> list[float]:
        """Where to draw the curve: from the observed string to a little past those of interest."""
        first = self.sizing.observed_cm_per_kv
        wanted = 1.15 * self.sizing.cm_per_kv(max(self.insulator_counts)) if self.design else math.inf
        last = max(min(wanted, 2 * self.longest_cm_per_kv()), 1.5 * first)
        return [first + (last - first) * step / (points - 1) for step in range(points)]


def study(
    document: PollutionStudy, knowledge: KnowledgeBase, flashovers: Sequence[Flashover] | None = None
) -> PollutionResult:
    """Find the string that meets the target. `flashovers` are the rows of the document's log, if it names one."""
    method = knowledge.read("pollution", Method)
    inputs = _inputs(document, method)
    with document.locating_faults():
        counted = _count_log(document, flashovers)
        seasons = season_results(document, counted, inputs.confidence)
    sizing = inputs.sizing([season.expected_at_most for season in seasons])
    has_limits = any(season.evidence for season in seasons)
    design = sizing.design(inputs.risk.value)
    yearly = _yearly(seasons)
    return PollutionResult(
        document=document,
        method=method,
        seasons=seasons,
        monthly_counts=counted,
        confidence=inputs.confidence.value,
        yearly_unreliability=yearly.value,
        yearly_limits=yearly_limits(seasons, inputs.confidence.value),
        target_risk=inputs.risk.value,
        sizing=sizing,
        estimate=inputs.sizing([season.expected for season in seasons]) if has_limits else None,
        design=design,
        planned=_planned(document.planned_insulators, sizing, design),
        quantities=(
            *(s.unreliability for s in seasons),
            yearly,
            *_design_steps(inputs, seasons, sizing, design),
        ),
    )


@dataclass(frozen=True)
class _Inputs:
    voltage: Quantity
    insulator: Quantity
    observed: Quantity
    deviation: Quantity
    confidence: Quantity
    risk: Quantity
    strings: Quantity

    def sizing(self, expected: Sequence[Term]) -> Sizing:
        curve = Curve(tuple(term.value for term in expected), self.deviation.value, self.strings.value)
        return Sizing(curve, self.observed.value, self.voltage.value, self.insulator.value)


def _inputs(document: PollutionStudy, method: Method) -> _Inputs:
    def setting(
        key: str, symbol: str, title: str, default: float = 0, source: str = "", unit: str = ""
    ) -> Quantity:
        own = attrgetter(key)(document)
        if own is None:
            return given(symbol, default, title, unit, source, "assumed", key)
        return given(symbol, own, title, unit, key=key)

    insulator = setting("insulator.creepage_cm", "a_1", say("Creepage of one insulator"), unit="cm")
    count = setting("observed.insulators", "k_0", say("Insulators in the observed string"))
    title = say("Nominal voltage of the observed string")
    voltage = setting("observed.voltage_kv", "U_0", title, document.voltage_kv, unit="kV")
    c, risk, level = method.deviation, method.yearly_risk, method.confidence
    return _Inputs(
        voltage=setting("voltage_kv", "U_n", say("Nominal voltage"), unit="kV"),
        insulator=insulator,
        observed=(count * insulator / voltage).named("a_0", say("Observed specific creepage"), "cm/kV"),
        deviation=setting(
            "deviation", "c", say("Relative deviation of flashover voltage"), c.value, c.source
        ),
        confidence=setting("confidence", "gamma", say("Confidence level"), level.value, level.source),
        risk=setting("target.yearly_risk", "P_T", say("Target yearly risk"), risk.value, risk.source),
        strings=setting("target.strings", "N", say("Strings that share the target"), 1),
    )


def _count_log(document: PollutionStudy, flashovers: Sequence[Flashover] | None) -> MonthlyCounts | None:
    if document.log is None:
        return None
    if flashovers is None:
        raise InputError(
            Fault("the log has not been read; use `fuzzyrisk pollution` or `fuzzyrisk.run`", ("log", "file"))
        )
    counted = monthly_counts(document.log, flashovers)
    if counted.left_out and not any(counted.flashovers):
        raise InputError(Fault("every flashover in the log lies outside this period", ("log", "from")))
    return counted


def _yearly(seasons: Sequence[SeasonResult]) -> Quantity:
    title = say("Flashovers a year on an observed string")
    expected = total(season.expected for season in seasons).named(
        "Lambda", title, "1/year", f"{PAPER}, eq. 4"
    )
    unreliability = at_least_one(Term(expected.value, expected.symbol, (expected,)))
    return unreliability.named("P", say("Yearly unreliability of an observed string"), "", f"{PAPER}, eq. 4")


def _planned(insulators: int | None, sizing: Sizing, design: Design | None) -> Planned | None:
    if insulators is None:
        return None
    cm_per_kv = sizing.cm_per_kv(insulators)
    fewest_known = insulators_for(sizing.observed_cm_per_kv * sizing.voltage_kv, sizing.insulator_cm)
    risk = sizing.risk(cm_per_kv) if insulators >= fewest_known else None
    return Planned(insulators, cm_per_kv, risk, design is not None and insulators >= design.insulators)


def _design_steps(
    inputs: _Inputs, seasons: Sequence[SeasonResult], sizing: Sizing, design: Design | None
) -> list[Quantity]:
    stresses = [
        apply("stress", stress, season.expected_at_most, inputs.deviation).named(
            f"u_{number}",
            say("Working over median flashover voltage, 1 + c·Φ⁻¹(p): {season}", season=season.name),
            source=f"{PAPER}, eq. 7",
        )
        for number, season in enumerate(seasons, 1)
    ]
    floor = apply("floor_risk", lambda *_: sizing.curve.floor, inputs.deviation, inputs.strings, len(seasons))
    multiple = apply(
        "least_multiple",
        lambda risk, *_: sizing.curve.multiple_for(risk),
        *(inputs.risk, inputs.strings, inputs.deviation, *stresses),
    ).named("m", say("Multiple of the observed creepage that meets the target"), "", f"{PAPER}, steps 5 to 7")
    specific = (multiple * inputs.observed).named("a", say("Specific creepage needed"), "cm/kV")
    creepage = (specific * inputs.voltage).named("L", say("Creepage needed"), "cm")
    steps = [floor.named("P_min", say("Yearly risk that no creepage removes")), specific, creepage]
    if design:
        count = apply("ceil", lambda _: design.insulators, creepage / inputs.insulator)
        steps.append(count.named("k", say("Insulators in a string")))
    return steps
