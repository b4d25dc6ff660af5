"""Each season's flashover intensity: "Próba oceny zawodności zabrudzeniowej", eq. 3, 5 and 6."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta

from scipy.special import gammainccinv, gammaincinv

from fuzzyrisk.core.derivation import Quantity, Term, apply, given
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.language import say
from fuzzyrisk.core.observation import HOURS_PER_DAY, HOURS_PER_YEAR
from fuzzyrisk.studies.pollution.creepage import probability
from fuzzyrisk.studies.pollution.model import PAPER, Log, PollutionStudy, Season

HOURS_PER_MONTH = HOURS_PER_YEAR / 12


@dataclass(frozen=True)
class Flashover:
    """A row of a log."""

    day: date
    count: int = 1


@dataclass(frozen=True)
class MonthlyCounts:
    """A log's flashovers and hours by calendar month, January first. `left_out` fell outside its period."""

    flashovers: tuple[int, ...]
    hours: tuple[int, ...]
    left_out: int


@dataclass(frozen=True)
class Evidence:
    """The flashovers behind an intensity, the time in which they were seen, and the limits that follow."""

    flashovers: int
    string_hours: float
    lower: Quantity
    upper: Quantity


@dataclass(frozen=True)
class SeasonResult:
    """One season, for one observed string. The duration is in hours, and intensities are per hour."""

    name: str
    duration: Quantity
    intensity: Quantity
    unreliability: Quantity
    evidence: Evidence | None

    @property
    def expected(self) -> Term:
        """The expected number of flashovers in the season, λτ."""
        return self.intensity * self.duration

    @property
    def expected_at_most(self) -> Term:
        """The same at the upper confidence limit of λ, where there is one."""
        return self.evidence.upper * self.duration if self.evidence else self.expected

    @property
    def intensity_limits(self) -> tuple[float, float] | None:
        """The confidence limits of λ, or None if the flashovers were not counted."""
        return (self.evidence.lower.value, self.evidence.upper.value) if self.evidence else None

    @property
    def unreliability_limits(self) -> tuple[float, ...] | None:
        """The probability of a flashover in the season, at each confidence limit of λ."""
        limits = self.intensity_limits
        return tuple(probability(limit * self.duration.value) for limit in limits) if limits else None


def monthly_counts(log: Log, flashovers: Sequence[Flashover]) -> MonthlyCounts:
    """Sort the flashovers, and the hours for which the log was kept, into calendar months."""
    days = Counter((log.first_day + timedelta(step)).month for step in range(log.days))
    counts: Counter[int] = Counter()
    for flashover in flashovers:
        if log.covers(flashover.day):
            counts[flashover.day.month] += flashover.count
    return MonthlyCounts(
        tuple(counts[month] for month in range(1, 13)),
        tuple(days[month] * HOURS_PER_DAY for month in range(1, 13)),
        sum(flashover.count for flashover in flashovers) - counts.total(),
    )


def season_results(
    document: PollutionStudy, counted: MonthlyCounts | None, confidence: Quantity
) -> tuple[SeasonResult, ...]:
    """Each season's intensity and unreliability, from the `counted` log or else from the file's own figures."""
    steps = [_Steps(season, index, confidence) for index, season in enumerate(document.seasons)]
    if document.log is None or counted is None:
        return tuple(step.from_file() for step in steps)
    unseen = [step.season.name for step in steps if not step.sum_of(counted.hours)]
    if unseen:
        raise InputError(*(Fault(f"the period holds no day of {name!r}", ("log",)) for name in unseen))
    strings = given("N_log", document.log.strings, say("Strings in the log"), key="log.strings")
    return tuple(step.from_log(counted, strings) for step in steps)


def yearly_limits(seasons: Sequence[SeasonResult], confidence: float) -> tuple[float, ...] | None:
    """Limits of the yearly unreliability, if every season's flashovers were counted."""
    known = [
        (s.evidence.flashovers, s.duration.value / s.evidence.string_hours) for s in seasons if s.evidence
    ]
    if len(known) < len(seasons):
        return None
    counts, weights = zip(*known, strict=True)
    return tuple(map(probability, poisson_limits(counts, weights, confidence)))


def at_least_one(expected: Term) -> Term:
    """1 − exp(−x) for a product x, computed without cancellation."""
    written = 1 - Term(0.0, f"exp(−{expected.formula})", expected.inputs)
    return replace(written, value=probability(expected.value))


class _Steps:
    """The derivation of one season. Its symbols end in the season's number."""

    def __init__(self, season: Season, index: int, confidence: Quantity) -> None:
        self.season, self.index, self.confidence = season, index, confidence
        self.duration = self.input("tau", season.duration_h, say("Duration"), "h")

    def from_file(self) -> SeasonResult:
        if (stated := self.season.unreliability) is not None:
            p = self.input("p", stated, say("Unreliability"), key="unreliability")
            expected = Term(-math.log1p(-stated), f"−ln(1 − {p.symbol})", (p,))
            intensity = self.intensity(expected / self.duration, "eq. 3")
            return SeasonResult(self.season.name, self.duration, intensity, p, None)
        key = "mean_months_to_flashover"
        months = self.input("T", getattr(self.season, key), say("Mean time to flashover"), "months", key)
        intensity = self.intensity(1 / (HOURS_PER_MONTH * months), "eq. 6")
        if self.season.flashovers is None:
            return self.result(intensity, None)
        count = self.input("n", self.season.flashovers, say("Flashovers"), key="flashovers")
        return self.result(intensity, self.evidence(count, count * HOURS_PER_MONTH * months))

    def from_log(self, counted: MonthlyCounts, strings: Quantity) -> SeasonResult:
        count = self.input("n", self.sum_of(counted.flashovers), say("Flashovers"))
        hours = self.input("T_b", self.sum_of(counted.hours), say("Time observed"), "h")
        intensity = self.intensity(count / (strings * hours), "eq. 5")
        return self.result(intensity, self.evidence(count, strings * hours))

    def sum_of(self, by_month: Sequence[int]) -> int:
        return sum(by_month[month - 1] for month in self.season.months or ())

    def evidence(self, count: Quantity, string_hours: Term) -> Evidence:
        def limit(side: int, name: str, title: str) -> Quantity:
            bound = apply(
                f"poisson_{name}",
                lambda n, level: poisson_limits([n], [1], level)[side],
                count,
                self.confidence,
            )
            return self.step(bound / string_hours, f"lambda_{name}", title, "1/h", "exact Poisson limit")

        lower = limit(0, "lower", say("Lower limit of the intensity"))
        upper = limit(1, "upper", say("Upper limit of the intensity"))
        return Evidence(count.value, string_hours.value, lower, upper)

    def intensity(self, term: Term, equation: str) -> Quantity:
        return self.step(term, "lambda", say("Flashover intensity"), "1/h", f"{PAPER}, {equation}")

    def result(self, intensity: Quantity, evidence: Evidence | None) -> SeasonResult:
        p = self.step(
            at_least_one(intensity * self.duration), "p", say("Unreliability"), "", f"{PAPER}, eq. 3"
        )
        return SeasonResult(self.season.name, self.duration, intensity, p, evidence)

    def input(self, symbol: str, value: float, title: str, unit: str = "", key: str = "") -> Quantity:
        path = f"seasons[{self.index}].{key}" if key else ""
        return given(f"{symbol}_{self.index + 1}", value, self.titled(title), unit, key=path)

    def step(self, term: Term, symbol: str, title: str, unit: str, source: str) -> Quantity:
        return term.named(f"{symbol}_{self.index + 1}", self.titled(title), unit, source)

    def titled(self, title: str) -> str:
        return say("{title}: {entry}", title=title, entry=self.season.name)


def poisson_limits(
    counts: Sequence[float], weights: Sequence[float], confidence: float
) -> tuple[float, float]:
    """Two-sided limits of Σ weight · count, by the gamma method of Fay and Feuer (1997).

    For one count, or for equal weights, these are the exact chi-square limits.
    """
    tail, heaviest = (1 - confidence) / 2, max(weights)
    scaled = [(count, weight / heaviest) for count, weight in zip(counts, weights, strict=True)]
    mean = sum(count * weight for count, weight in scaled)
    variance = sum(count * weight**2 for count, weight in scaled)
    lower = variance / mean * gammaincinv(mean**2 / variance, tail) if mean else 0.0
    upper = (variance + 1) / (mean + 1) * gammainccinv((mean + 1) ** 2 / (variance + 1), tail)
    return float(lower * heaviest), float(upper * heaviest)
