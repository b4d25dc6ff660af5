"""Forward chaining over the advisory rules."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from fuzzyrisk.advisor.rules import Rule
from fuzzyrisk.studies.substation.advice.facts import FACTS, Findings
from fuzzyrisk.studies.substation.advice.remedies import REMEDIES
from fuzzyrisk.studies.substation.advice.remedy_tester import Remedy, RemedyTester
from fuzzyrisk.studies.substation.advice.rules import AdviceRules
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
    """The rules that fire, the most severe first, each with its remedies tried. Advice never changes a verdict."""
    findings = Findings(assessment, rules.doubt_factor)

    def value_of(name: str) -> Any:
        return FACTS[name].read(findings)

    tester = RemedyTester(findings, design)
    tried = cache(lambda name: tuple(REMEDIES[name](tester)))
    return [
        Advice(
            rule,
            assessment,
            {name: value_of(name) for name in rule.quoted_facts},
            tuple(remedy for name in rule.remedies for remedy in tried(name)),
        )
        for rule in rules.fired(value_of)
    ]
