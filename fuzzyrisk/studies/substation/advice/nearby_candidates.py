"""A few candidates beside what stands, for quick trials on a site that offers none.

Generating a full list, as `design` does, would take several times as long as the assessment.
"""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.shielding.planning.placement import Placement
from fuzzyrisk.shielding.shapes import Candidate, Rod, Span, Terminal
from fuzzyrisk.studies.substation.design.candidate_pool import site_rules
from fuzzyrisk.studies.substation.model import Site

_ASIDE_M = 1.0
_RODS_FOR_A_WIRE = 9


def copies_beside(terminal: Terminal, unit_m: float) -> Iterator[Terminal]:
    """A copy a metre to each side."""
    for aside in (_ASIDE_M / unit_m, -_ASIDE_M / unit_m):
        if wire := terminal.wire:
            run, rise, _ = np.subtract(wire.end, wire.start) / max(wire.plan_length, 1e-9)
            shift = aside * np.array([-rise, run, 0])
            yield Terminal(
                name=terminal.name, wire=Span.between(wire.start + shift, wire.end + shift, wire.sag)
            )
        elif rod := terminal.rod:
            yield Terminal(
                name=terminal.name, rod=rod.model_copy(update={"at": (rod.at[0] + aside, rod.at[1])})
            )


def rods_along(wires: Sequence[Terminal]) -> Iterator[Candidate]:
    """Rods on each wire's line, a third taller than the wire."""
    for terminal in wires:
        assert terminal.wire
        height = min(round(4 / 3 * terminal.top), 400)
        for x, y, _ in terminal.wire.at(np.linspace(0, 1, _RODS_FOR_A_WIRE)).round(1).tolist():
            yield Candidate(name=f"rod {height} high at {x:.10g}/{y:.10g}", rod=Rod(at=(x, y), height=height))


def with_candidates(site: Site, candidates: Iterable[Candidate], knowledge: KnowledgeBase) -> Site:
    """The site with those candidates on offer that keep the usual clearance to equipment."""
    rules = site_rules(site, knowledge)
    named = {candidate.name: candidate for candidate in candidates}
    return site.model_copy(
        update={"candidates": tuple(named.values()), "placement": Placement(clearance=rules.clearance)}
    )
