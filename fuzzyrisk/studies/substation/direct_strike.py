"""The fuzzy risk of a direct strike: a rule base over a site's facts, between its R_Dmin and R_Dmax."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.derivation import Quantity, given
from fuzzyrisk.core.errors import Fault, InputError, unknown
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.fuzzy.checks import Finding, check, largest_fall
from fuzzyrisk.fuzzy.engine import Curves, Engine, FiredRule, Inference, case_text
from fuzzyrisk.fuzzy.rule import clauses
from fuzzyrisk.fuzzy.rule_base import RuleBase
from fuzzyrisk.fuzzy.spans import spans_at_most
from fuzzyrisk.fuzzy.terms import between

SITE_FACTS: dict[str, str] = {
    "C": say("Unprotected share"),
    "coverage": say("Protected share, 1 − C"),
    "thunder_days": say("Thunderstorm days a year"),
    "flash_density": say("Ground flashes per km² a year"),
    "margin_m": say("Least shielding margin of any piece, in metres"),
    "height_m": say("Height of the site, in metres"),
    "collection_area_m2": say("Collection area, in m²"),
}
BOUNDS = ("R_Dmin", "R_Dmax")
_SAME_RANGE = 0.01  # of its width: enough for bounds that were typed to three figures


@dataclass(frozen=True)
class FuzzyRisk:
    """R_D for one site, per year, with the rules that fired to give it."""

    risk: Quantity
    fired: tuple[FiredRule, ...]


class DirectStrike:
    """A rule base that gives R_D.

    R_D's terms are fractions of each site's range when that range is written [R_Dmin, R_Dmax] or [0, 1].
    Any other range is in risks a year. It is taken as written, and only for a site with those bounds.
    """

    def __init__(self, rules: RuleBase) -> None:
        if faults := list(_faults(rules)):
            raise InputError(*map(rules.origin.locate, faults))
        self.rules = rules.with_range("R_D", BOUNDS) if rules.outputs["R_D"].range == (0, 1) else rules
        self.inputs: tuple[str, ...] = tuple(rules.inputs)
        self._engine = Engine(self.rules, ["R_D"])

    def assumed_methods(self) -> str:
        """The methods that the file leaves at their defaults. They are words, so no Quantity can mark them."""
        assumed = self.rules.assumed().items()
        return ", ".join(f"{key} {value}" for key, value in assumed if isinstance(value, str))

    def for_any_bounds(self) -> "DirectStrike":
        """With R_D's terms as fractions, to ask what other measures would do for the same site."""
        return (
            self if self.rules.outputs["R_D"].bounds else DirectStrike(self.rules.with_range("R_D", BOUNDS))
        )

    def bound(self, r_d_min: float, r_d_max: float) -> RuleBase:
        """The rule base of one site, with R_D in risks a year."""
        return (
            self.rules.with_range("R_D", (r_d_min, r_d_max)) if self._ends(r_d_min, r_d_max) else self.rules
        )

    def risk(self, facts: Mapping[str, ArrayLike], r_d_min: ArrayLike, r_d_max: ArrayLike) -> Floats:
        """R_D a year, in the shape that the facts it uses, C and the bounds broadcast to."""
        risk = self._engine.infer(self._values(facts, r_d_min, r_d_max))["R_D"]
        shape = np.broadcast_shapes(*map(np.shape, (risk, facts.get("C", 0), r_d_min, r_d_max)))
        return risk if risk.shape == shape else np.broadcast_to(risk, shape).copy()

    def derive(self, facts: Mapping[str, Quantity], r_d_min: Quantity, r_d_max: Quantity) -> FuzzyRisk:
        """R_D for one case, as a step of a derivation with each fired rule behind it."""
        case = self._case({name: fact.value for name, fact in facts.items()}, r_d_min.value, r_d_max.value)
        if "C" in facts and "coverage" not in facts:
            facts = {**facts, "coverage": (1 - facts["C"]).named("coverage", SITE_FACTS["coverage"])}
        facts = {**facts, **{name: _clamped(facts[name], end) for name, end in case.clamped.items()}}
        rules = [self._rule_step(fired, facts) for fired in case.fired]
        output = self.rules.outputs["R_D"]
        operands = [self._default_step()] if "R_D" in case.defaulted else [*rules, *self._assumed_steps()]
        method = "default" if "R_D" in case.defaulted else output.defuzzifier
        scope = f"over {r_d_min.symbol} … {r_d_max.symbol}"
        if methods := self.assumed_methods():
            scope += f"; assumed: {methods}"
        risk = Quantity(
            case.outputs["R_D"],
            f"{method}({', '.join(step.symbol for step in operands)}) {scope}",
            (*operands, r_d_min, r_d_max),
            symbol="R_D",
            title=say("Fuzzy risk of a direct strike"),
            unit="1/year",
            source=self._source(),
        )
        return FuzzyRisk(risk, case.fired)

    def tolerable_spans(
        self, facts: Mapping[str, ArrayLike], r_d_min: float, r_d_max: float, limit: float
    ) -> tuple[tuple[float, float], ...]:
        """The closed intervals of C in which R_D is at most `limit`, with the other facts held fixed."""
        samples = _shares_to_try(self.rules)
        return spans_at_most(lambda c: self.risk({**facts, "C": c}, r_d_min, r_d_max), samples, limit)

    def sets(self, facts: Mapping[str, float], r_d_min: float, r_d_max: float) -> tuple[Curves, ...]:
        """Curves to draw: each input's, and last R_D's, which has the aggregate."""
        return self._engine.curves(self._case(facts, r_d_min, r_d_max))

    def _case(self, facts: Mapping[str, float], r_d_min: float, r_d_max: float) -> Inference:
        return self._engine.explain(self._values(facts, r_d_min, r_d_max))

    def _values(self, facts: Mapping[str, Any], r_d_min: ArrayLike, r_d_max: ArrayLike) -> dict[str, Any]:
        if "coverage" in self.inputs and facts.get("C") is not None:
            facts = {**facts, "coverage": 1 - np.asarray(facts["C"])}
        message = "the rule base needs this fact, which is not known for this site"
        if missing := [Fault(message, ("inputs", name)) for name in self.inputs if facts.get(name) is None]:
            raise InputError(*map(self.rules.origin.locate, missing))
        return {name: facts[name] for name in self.inputs} | self._ends(r_d_min, r_d_max)

    def _ends(self, r_d_min: ArrayLike, r_d_max: ArrayLike) -> dict[str, ArrayLike]:
        """The values that R_D's range needs: none if it is in risks a year, and then it must fit the site."""
        output = self.rules.outputs["R_D"]
        if output.bounds:
            return dict(zip(BOUNDS, (r_d_min, r_d_max), strict=True))
        (low, high), (lows, highs) = output.span, np.broadcast_arrays(r_d_min, r_d_max)
        fits = np.maximum(abs(lows - low), abs(highs - high)) <= _SAME_RANGE * (high - low)
        if not fits.all():
            message = (
                f"R_D runs from {plain(low)} to {plain(high)}, but here R_Dmin is {figures(lows[~fits][0])} "
                f"and R_Dmax is {figures(highs[~fits][0])}; to stretch the terms over any site's bounds, "
                "make a copy with `fuzzyrisk rules convert RULES COPY.yaml --fractions`"
            )
            raise InputError(self.rules.origin.locate(Fault(message, ("outputs", "R_D", "range"))))
        return {}

    def _rule_step(self, fired: FiredRule, facts: Mapping[str, Quantity]) -> Quantity:
        used = dict.fromkeys(c.variable for c in clauses(self._engine.rules[fired.number - 1].condition))
        return Quantity(
            fired.strength,
            fired.text,
            tuple(facts[name] for name in used),
            symbol=f"rule_{fired.number}",
            title=say("Strength of rule {number}", number=fired.number),
            source=self._source(),
            kind="rule",
        )

    def _default_step(self) -> Quantity:
        default, title = (
            self.rules.outputs["R_D"].default,
            say("The rule base's default, since no rule fires"),
        )
        return given("R_D_default", default, title, "", self._source(), "assumed", "outputs.R_D.default")

    def _assumed_steps(self) -> list[Quantity]:
        output, key = self.rules.outputs["R_D"], "outputs.R_D.resolution"
        title = say("Points at which the fuzzy set of R_D is sampled")
        unset = key in self.rules.assumed()
        return [given("resolution", output.resolution, title, kind="assumed", key=key)] if unset else []

    def _source(self) -> str:
        return self.rules.source or self.rules.name


def check_rules(rules: RuleBase) -> list[Finding]:
    """The weak points of any rule base, and for one about risk also what a site would suffer from."""
    engine = Engine(rules)
    findings = check(engine)
    if "R_D" in rules.outputs:
        for fault in _faults(rules):
            message = say("A site cannot use this rule base: {problem}.", problem=fault.message.rstrip("?"))
            findings.append(Finding("site", message, fault.path))
    risks = [name for name in rules.outputs if name.startswith("R_") or "risk" in name.casefold()]
    c = _shares_to_try(rules)
    rising = {"C": c, "coverage": 1 - c}
    if path := {
        name: between(*rules.inputs[name].span, x) for name, x in rising.items() if name in rules.inputs
    }:
        findings += filter(None, (_falling_risk(engine, name, path) for name in risks))
    return findings


def _shares_to_try(rules: RuleBase) -> Floats:
    """Values of C from 0 to 1: evenly, and closely within every term of C and of coverage, however narrow."""
    shares = [np.linspace(0, 1, 501)]
    for name in rules.inputs.keys() & {"C", "coverage"}:
        low, high = rules.inputs[name].span
        fractions = (rules.inputs[name].samples(2, 32) - low) / (high - low)
        shares.append(fractions if name == "C" else 1 - fractions)
    return np.unique(np.concatenate(shares))


def _falling_risk(engine: Engine, name: str, path: Mapping[str, Floats]) -> Finding | None:
    if (fall := largest_fall(engine, name, path)) is None:
        return None
    low, high = engine.base.outputs[name].span
    message = say(
        "{output} falls as C rises, by {share} % of its range: it is {high} at {start}, but {low} at {end}.",
        output=name,
        share=figures(100 * (fall.high - fall.low) / (high - low), 2),
        high=figures(fall.high, 4),
        low=figures(fall.low, 4),
        start=case_text(fall.start),
        end=case_text({key: fall.end[key] for key in path}),
    )
    return Finding("falling", message, ("outputs", name), example=fall.end)


def _clamped(fact: Quantity, end: float) -> Quantity:
    title = say("{symbol}, held at the end of the rule base's range", symbol=fact.symbol)
    formula = f"{'min' if fact.value > end else 'max'}({fact.symbol}, {plain(end)})"
    return Quantity(end, formula, (fact,), symbol=f"{fact.symbol}_clamped", title=title, unit=fact.unit)


def _faults(rules: RuleBase) -> Iterator[Fault]:
    for name, variable in rules.inputs.items():
        if name not in SITE_FACTS:
            yield Fault(unknown("fact of a site", name, SITE_FACTS), ("inputs", name))
        elif name in ("C", "coverage") and variable.range != (0, 1):
            found = ", ".join(map(plain, variable.range))
            yield Fault(
                f"found [{found}]; {name} is a share, so its range is [0, 1]", ("inputs", name, "range")
            )
    output = rules.outputs.get("R_D")
    if output is None:
        yield Fault(f"found {', '.join(rules.outputs)}; a site needs an output named R_D", ("outputs",))
    elif output.bounds not in ((), BOUNDS):
        found = ", ".join(output.bounds)
        yield Fault(f"found [{found}]; allowed: [R_Dmin, R_Dmax]", ("outputs", "R_D", "range"))
    elif output.default is not None and not output.span[0] <= output.default <= output.span[1]:
        message = f"found {plain(output.default)}; allowed: a value within the range of R_D"
        yield Fault(message, ("outputs", "R_D", "default"))
