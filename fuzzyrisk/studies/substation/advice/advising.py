"""Forward chaining over the advisory rules."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, get_args

from fuzzyrisk.advisor.rules import AdviceRules, Rule, Severity, Truth
from fuzzyrisk.studies.substation.advice.facts import FACTS, Findings
from fuzzyrisk.studies.substation.advice.remedies import REMEDIES
from fuzzyrisk.studies.substation.advice.remedy_tester import Remedy, RemedyTester
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.design.result import Design


@dataclass(frozen=True, eq=False)
class Advice:
    """A rule that fired on `assessment`, with the facts that its message quotes."""

    rule: Rule
    assessment: Assessment
    facts: Mapping[str, Any]
    remedies: tuple[Remedy, ...]


def advise(assessment: Assessment, rules: AdviceRules, design: Design | None = None) -> list[Advice]:
    """The gravest first. Advice never changes a verdict."""
    findings = Findings(assessment, rules.doubt_factor)
    concluded: dict[str, Truth] = {}

    def value_of(name: str) -> Any:
        return concluded[name] if name in concluded else FACTS[name].read(findings)

    for rule in rules.in_order():
        concluded[rule.name] = rule.holds(value_of)
    tester = RemedyTester(findings, design)
    tried = cache(lambda name: tuple(REMEDIES[name](tester)))
    fired = [rule for rule in rules.advice if concluded[rule.name]]
    return [
        Advice(
            rule,
            assessment,
            {name: value_of(name) for name in rule.quoted_facts},
            tuple(remedy for name in rule.remedies for remedy in tried(name)),
        )
        for rule in sorted(fired, key=lambda rule: get_args(Severity).index(rule.severity))
    ]
