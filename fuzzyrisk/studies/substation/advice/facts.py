"""The named facts of a site that advisory rules may ask about. Each is computed when it is first asked for."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np

from fuzzyrisk.advisor.rules import FactKind
from fuzzyrisk.shielding.clearance import wires_above
from fuzzyrisk.shielding.methods import sphere_current_ka
from fuzzyrisk.shielding.redundancy import Loss, single_losses
from fuzzyrisk.shielding.settings import GEOMETRIC_MODELS
from fuzzyrisk.shielding.shapes import Piece
from fuzzyrisk.shielding.withstand import withstand_current
from fuzzyrisk.studies.substation.advice.assumptions import DecidingAssumption, deciding_assumptions
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.coverage import rated_pieces


class Findings:
    """Results that several facts and remedies need. Each is calculated once, when it is first asked for."""

    def __init__(self, assessment: Assessment, doubt_factor: float) -> None:
        self.assessment, self.doubt_factor = assessment, doubt_factor
        self.coverage, self.method = assessment.coverage, assessment.coverage.method

    @cached_property
    def full_coverage_risk(self) -> float | None:
        """Unknown where the rule base reads the margin of a design that is not there yet."""
        model = self.assessment.model
        if model.uses_margin and not self.coverage.fully_covered:
            return None
        return model.worst(0, self.coverage.margin_m)

    @cached_property
    def weakest(self) -> tuple[float, str] | None:
        """The least current that any piece's insulation stands, and that piece."""
        site, knowledge = self.assessment.site.in_metres(), self.assessment.model.criteria.knowledge
        currents = ((withstand_current(p, site.shielding, knowledge), p.name) for p in rated_pieces(site))
        return min(((float(current.value), name) for current, name in currents if current), default=None)

    @cached_property
    def design_current_ka(self) -> float | None:
        """The stroke current that the zone is laid out for, or None if the model has none."""
        shielding = self.assessment.site.shielding
        if self.method is None:
            return None
        if self.method.settings[0].key == "shielding.radius":
            return sphere_current_ka(self.method.settings[0].value, self.assessment.model.criteria.knowledge)
        if shielding.model in GEOMETRIC_MODELS:
            return None
        # With no stated current, each piece that has a BIL is shielded for what it stands.
        return shielding.current_ka or (self.weakest[0] if self.weakest else self.method.settings[0].value)

    @cached_property
    def first_loss(self) -> Loss | None:
        """The first element found whose loss exposes equipment. It is empty if there is no such element."""
        if self.method is None:
            return None
        protected = np.array([cover.protected for cover in self.coverage.pieces])
        return next(single_losses(self.method, self.coverage.terminals, protected), Loss((), ()))

    @property
    def clashing(self) -> list[str]:
        """The rods and wires that are too close to a live piece."""
        return list(dict.fromkeys(clash.terminal for clash in self.assessment.clearance.clashes))

    @property
    def buses(self) -> list[Piece]:
        """The pieces that are conductors."""
        return [cover.piece for cover in self.coverage.pieces if cover.piece.conductor]

    @cached_property
    def wires_above_bus(self) -> list[str]:
        """The names of the wires that could fall on a conductor."""
        terminals = self.coverage.terminals
        return [wire.name for wire in compress(terminals, wires_above(self.buses, terminals))]

    @cached_property
    def deciding(self) -> Sequence[DecidingAssumption]:
        """The assumed inputs whose next plausible value would change the verdict."""
        return deciding_assumptions(self.assessment, self.doubt_factor)


@dataclass(frozen=True)
class Fact:
    """Something that a rule may ask about. `kind` says how it is printed, and `read` gives None if it is unknown."""

    kind: FactKind
    read: Callable[[Findings], Any]


def _of_layout(kind: FactKind, read: Callable[[Findings], Any]) -> Fact:
    return Fact(kind, lambda found: read(found) if found.method else None)


def _of_economics(name: str) -> Fact:
    return Fact("money", lambda f: f.assessment.economics and getattr(f.assessment.economics, name).value)


FACTS: dict[str, Fact] = {
    "has_layout": Fact("flag", lambda f: f.method is not None),
    "fully_covered": Fact("flag", lambda f: f.coverage.fully_covered),
    "risk_tolerable": Fact("flag", lambda f: f.assessment.risk_ok),
    "clearance_ok": Fact("flag", lambda f: f.assessment.clearance.ok),
    "clash_count": _of_layout("count", lambda f: len(f.assessment.clearance.clashes)),
    "clashing_terminals": _of_layout("names", lambda f: f.clashing),
    "coverage": Fact("share", lambda f: f.coverage.share.value),
    "C": Fact("number", lambda f: f.coverage.c.value),
    "R_D": Fact("risk", lambda f: f.assessment.r_d),
    "R_D_highest": Fact("risk", lambda f: f.assessment.highest_r_d),
    "R_D_at_full_coverage": Fact("risk", lambda f: f.full_coverage_risk),
    "R_I": Fact("risk", lambda f: f.assessment.risk.protected.R_I.value),
    "R_T": Fact("risk", lambda f: f.assessment.limit),
    "flash_density": Fact("number", lambda f: f.assessment.risk.factors.n_g.value),
    "saving": _of_economics("saving"),
    "break_even_price": _of_economics("break_even_price"),
    "method": Fact("text", lambda f: f.coverage.description or None),
    "caution_count": _of_layout("count", lambda f: len(f.assessment.cautions)),
    "margin_m": Fact("metres", lambda f: f.coverage.margin_m),
    "tightest_piece": Fact("text", lambda f: f.coverage.tightest and f.coverage.tightest.piece.name),
    "exposed_count": _of_layout("count", lambda f: len(f.coverage.exposed)),
    "exposed_pieces": _of_layout("names", lambda f: [cover.piece.name for cover in f.coverage.exposed]),
    "design_current_ka": Fact("number", lambda f: f.design_current_ka),
    "withstand_current_ka": Fact("number", lambda f: f.weakest and f.weakest[0]),
    "weakest_piece": Fact("text", lambda f: f.weakest and f.weakest[1]),
    "exposed_by_one_loss": Fact("count", lambda f: f.first_loss and len(f.first_loss.exposed)),
    "weak_element": Fact("names", lambda f: f.first_loss and f.first_loss.lost[:1]),
    "weak_pieces": Fact("names", lambda f: f.first_loss and f.first_loss.exposed),
    "wires_above_bus_count": _of_layout("count", lambda f: len(f.wires_above_bus)),
    "wires_above_bus": _of_layout("names", lambda f: f.wires_above_bus),
    "deciding_count": Fact("count", lambda f: len(f.deciding)),
    "deciding_inputs": Fact("names", lambda f: [assumption.key for assumption in f.deciding]),
}
