"""The cost of the installed rods and wires, priced as `design` prices them for the same site."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from fuzzyrisk.shielding.planning.placement import Placement
from fuzzyrisk.shielding.planning.portals import portal_under
from fuzzyrisk.shielding.planning.rules import PlacementRules
from fuzzyrisk.shielding.shapes import Candidate, Rod, Span, Terminal
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.design.candidate_pool import site_rules

CandidatesByShape = Mapping[Rod | Span | None, Candidate]


@dataclass(frozen=True)
class Cost:
    """A total, and where its prices come from: "given", "assumed", or "count" where each element costs 1.

    `unpriced` is the number of elements that have no price, and are left out of the total.
    """

    total: float
    scale: Literal["count", "given", "assumed"]
    unpriced: int = 0


def shape_of(element: Terminal) -> Rod | Span | None:
    """The geometry of a terminal, by which a built candidate is recognised even after it is renamed."""
    return element.rod or element.wire


def standing_cost(assessment: Assessment, listed: CandidatesByShape) -> Cost | None:
    """The cost of the terminals in service, or None for a site that only states its coverage.

    `listed` holds every candidate that the site has listed during the session, for its price.
    """
    site, method = assessment.site, assessment.coverage.method
    if method is None:
        return Cost(site.counted.installed, "count") if site.counted else None
    placement = site.placement or Placement()
    prices = [listed[shape].cost for t in site.terminals if (shape := shape_of(t)) in listed]
    others = [terminal for terminal in site.terminals if shape_of(terminal) not in listed]
    if listed and not (placement.prices or placement.portals or placement.poles or placement.allowed):
        if all("cost" not in candidate.model_fields_set for candidate in listed.values()):
            return Cost(len(site.terminals), "count")
        return Cost(math.fsum(prices), "given", len(others))
    rules = site_rules(site, assessment.model.criteria.knowledge)
    total = math.fsum([*prices, *(_price(terminal, rules) for terminal in others)])
    return Cost(total, "assumed" if others and not placement.prices else "given")


def _price(element: Terminal, rules: PlacementRules) -> float:
    if element.wire:
        return rules.wire_price(element.wire.plan_length)
    assert element.rod
    portal = portal_under(element.rod.at, rules.given.portals)
    foot = element.rod.base or (portal.height if portal else 0)
    return rules.mast_price(max(element.rod.height - foot, 0))
