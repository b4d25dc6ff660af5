"""The design of a site that has a layout."""

import math
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import compress, islice

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.core.progress import Progress
from fuzzyrisk.shielding.cover import PieceCover
from fuzzyrisk.shielding.planning.lowering import Lowering
from fuzzyrisk.shielding.planning.program import Program
from fuzzyrisk.shielding.planning.requirements import Requirements
from fuzzyrisk.shielding.planning.search import Outcome, Search
from fuzzyrisk.shielding.redundancy import Loss, redundant, single_losses
from fuzzyrisk.shielding.shapes import Candidate, Terminal
from fuzzyrisk.studies.substation.assessment import assess_site, strike_setup_of
from fuzzyrisk.studies.substation.buildability import clearance_of
from fuzzyrisk.studies.substation.coverage import site_method
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.design.candidate_pool import candidate_pool
from fuzzyrisk.studies.substation.design.counts import LayoutCounter
from fuzzyrisk.studies.substation.design.result import (
    Choice,
    Counts,
    Design,
    DesignOptions,
    Obstacles,
    Status,
)
from fuzzyrisk.studies.substation.edits import supported
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.substation.risk_model import RiskModel


class LayoutDesigner:
    """Chooses the cheapest candidates that protect a layout.

    `elements` lists the terminals that stand and then the candidates, in metres. A choice is an array of flags
    over that list.
    """

    def __init__(
        self, site: Site, criteria: Criteria, options: DesignOptions, progress: Progress, with_strikes: bool
    ) -> None:
        self.deadline = time.monotonic() + options.time_limit
        self.site, self.criteria, self.options, self.progress = site, criteria, options, progress
        self.with_strikes = with_strikes or options.min_years is not None
        self.model, self.method = RiskModel(site, criteria), site_method(site, criteria.knowledge)
        self.existing = site.in_metres().terminals
        # A method may refuse what stands; better now than after the search.
        self.method.protects(self.existing, [0])
        progress("listing the candidates")
        self.pool = candidate_pool(site, options, self.method, criteria.knowledge)
        self.candidates = [entry.candidate for entry in self.pool.items]
        self.elements = [*self.existing, *(candidate.scaled(site.unit_m) for candidate in self.candidates)]
        self.standing = np.arange(len(self.elements)) < len(self.existing)
        self.everything = np.ones(len(self.elements), bool)
        self.every_piece = np.ones(len(self.method.pieces), bool)
        self.strikes = strike_setup_of(self.model) if options.min_years else None
        self.requirements = Requirements(
            self.method.problem(self.elements),
            self.elements,
            self._accepts,
            options.spare,
            self._leaks if options.min_years else None,
            np.array([False] * len(self.existing) + list(self.pool.carrying_only), bool),
        )

    def design(self) -> Design:
        """The cheapest design found within the time limit, or the reasons why there is none."""
        obstacles = replace(
            self._risk_obstacles(), clashes=clearance_of(self.site, self.criteria.knowledge).clashes
        )
        hopeless = obstacles.full_coverage_risk is not None or bool(obstacles.clashes)
        if len(self.requirements.problem.rows_missed_by(self.everything)):
            return self._failed(
                "infeasible", replace(obstacles, uncoverable=self._uncoverable()), self.everything
            )
        search = self._search(self.requirements)
        others = self._other_obstacles()
        outcome = Outcome(None, math.inf, math.inf) if others else search.cheapest(self._seconds_left())
        if outcome.chosen is None:
            proved = math.isinf(outcome.bound) or hopeless
            reasons = others or (self._no_choice_reason(math.isinf(outcome.bound)),)
            top = self.everything if self._any_cover is None else self._any_cover
            return self._failed(
                "infeasible" if proved else "unknown", replace(obstacles, others=reasons), top
            )
        if hopeless:
            return self._failed(
                "infeasible", replace(obstacles, cover=self._choice(outcome.chosen)), outcome.chosen
            )
        return self._finished(outcome, outcome.chosen, self._alternatives(search, outcome.chosen))

    def full_cover(self) -> tuple[Choice, Site] | None:
        """The search alone, whatever the risk: what to add, and the site with it built."""
        if len(self.requirements.problem.rows_missed_by(self.everything)):
            return None
        if self.options.spare and any(self._losses_with_all_built()):
            return None
        chosen = self._search(self.requirements).cheapest(self._seconds_left()).chosen
        return None if chosen is None else (choice := self._choice(chosen), self._built(choice))

    def _search(self, requirements: Requirements) -> Search:
        costs = np.array([0.0] * len(self.existing) + [candidate.cost for candidate in self.candidates])
        return Search(requirements, Program(costs, self.standing), self.progress)

    def _finished(self, outcome: Outcome, chosen: Flags, alternatives: tuple[Choice, ...]) -> Design:
        choice = self._choice(chosen)
        if self.options.lower:
            lowering = Lowering(self.method, self.pool.rules, self.existing, self._still_good)
            choice = _choice_of(
                lowering.lowered(list(compress(self.pool.items, chosen[~self.standing])), self.progress)
            )
        self.progress("assessing the finished site")
        assessment = assess_site(self._built(choice), self.criteria, self.with_strikes)
        if not assessment.acceptable:
            raise AssertionError(
                "the search passed a design that the assessment refuses; please report this site"
            )
        plain_cover = not (self.options.spare or self.options.min_years or self.model.uses_margin)
        unneeded = (
            redundant(self.method, assessment.coverage.terminals, len(self.existing)) if plain_cover else []
        )
        return Design(
            "optimal" if outcome.optimal else "feasible",
            self.options,
            choice,
            outcome.cost if outcome.optimal else outcome.bound,
            assessment,
            self._counts(chosen),
            len(self.candidates),
            alternatives=alternatives,
            redundant=tuple(unneeded),
            unlowered_cost=outcome.cost if self.options.lower else None,
            assumed=self.pool.assumed,
            too_close=self.pool.too_close,
        )

    def _failed(self, status: Status, obstacles: Obstacles, top: Flags) -> Design:
        assessment = assess_site(self.site, self.criteria, self.with_strikes)
        counts = self._counts(top)
        obstacles = replace(obstacles, cautions=tuple(self.method.cautions(self.elements)))
        return Design(
            status, self.options, Choice(), None, assessment, counts, len(self.candidates), obstacles,
            assumed=self.pool.assumed, too_close=self.pool.too_close,
        )  # fmt: skip

    def _alternatives(self, search: Search, chosen: Flags | None) -> tuple[Choice, ...]:
        found: list[Choice] = []
        while chosen is not None and len(found) < self.options.alternatives and self._seconds_left() > 0:
            search.exclude(chosen)
            if (chosen := search.cheapest(self._seconds_left()).chosen) is not None:
                found.append(self._choice(chosen))
        return tuple(found)

    def _risk_obstacles(self) -> Obstacles:
        """A rule base that reads the margin gives each design its own risk, so nothing is known beforehand."""
        if self.model.uses_margin or self.model.tolerable(0):
            return Obstacles()
        return Obstacles.of_risk(self.model)

    def _uncoverable(self) -> tuple[PieceCover, ...]:
        exposed = (cover for cover in self.method.survey(self.elements) if not cover.protected)
        return tuple(sorted(exposed, key=lambda cover: round(cover.margin_m, 2)))

    def _other_obstacles(self) -> tuple[str, ...]:
        """What fails even with every candidate built."""
        reasons = []
        if self.options.spare:
            for loss in islice(self._losses_with_all_built(), 5):
                message = say(
                    "Even with every candidate built, the loss of {lost} exposes {names}.",
                    lost=loss.lost[0],
                    names=", ".join(loss.exposed[:5]) + (", …" if len(loss.exposed) > 5 else ""),
                )
                reasons.append(message)
        asked = self.options.min_years
        if asked and (share := self._leaks(self.everything)[1].sum()) > 1:
            message = say(
                "Even with every candidate built, a damaging strike gets through every {years} years, not {asked}.",
                years=figures(asked / share),
                asked=plain(asked),
            )
            reasons.append(message)
        return tuple(reasons)

    def _losses_with_all_built(self) -> Iterator[Loss]:
        """Given any one cover, only a loss from it can expose anything. That spares a proof for each candidate."""
        return single_losses(self.method, self.elements, self.every_piece, self._any_cover)

    @cached_property
    def _any_cover(self) -> Flags | None:
        """Found quickly, and with no other condition."""
        coverage_only = Requirements(self.requirements.problem, self.elements, lambda _: True)
        return self._search(coverage_only).cheapest(0).chosen

    def _no_choice_reason(self, proved: bool) -> str:
        if proved:
            return say(
                "The candidates can cover the equipment, but no choice of them meets the other conditions."
            )
        return say("Time ran out before any choice met every condition. Allow more with --time-limit.")

    def _accepts(self, terminals: Sequence[Terminal]) -> bool:
        """The same survey as `assess` makes, so that the two cannot disagree."""
        covers = self.method.survey(terminals)
        margin_m = min(cover.margin_m for cover in covers)
        return margin_m > 0 and (not self.model.uses_margin or self.model.tolerable(0, margin_m))

    def _still_good(self, terminals: Sequence[Terminal]) -> bool:
        if self.options.spare and any(single_losses(self.method, terminals, self.every_piece)):
            return False
        if self.strikes and self.options.min_years:
            from fuzzyrisk.shielding.strikes.rates import strike_rates

            if strike_rates(self.strikes, terminals).damaging_per_year * self.options.min_years > 1:
                return False
        return not self.model.uses_margin or self._accepts(terminals)

    def _leaks(self, chosen: Flags) -> tuple[Flags, Floats]:
        from fuzzyrisk.shielding.strikes.leaks import leaks

        assert self.strikes and self.options.min_years
        rows, per_year = leaks(self.strikes, self.elements, chosen)
        return rows, per_year * self.options.min_years

    def _counts(self, top: Flags) -> Counts:
        return LayoutCounter(self.model, self.method, self.requirements, self.standing).counts(
            top, self.progress
        )

    def _choice(self, chosen: Flags) -> Choice:
        return _choice_of(list(compress(self.candidates, chosen[~self.standing])))

    def _built(self, choice: Choice) -> Site:
        changes: dict[str, object] = {}
        if choice.elements:
            changes["terminals"] = (*self.site.terminals, *(element.built() for element in choice.elements))
        if self.site.candidates:
            left = [c for c in self.site.candidates if c.name not in choice.names]
            changes["candidates"] = supported(left, [*self.site.terminals, *choice.elements])
        return self.site.model_copy(update=changes)

    def _seconds_left(self) -> float:
        return self.deadline - time.monotonic()


def _choice_of(elements: Sequence[Candidate]) -> Choice:
    return Choice(tuple(e.name for e in elements), math.fsum(e.cost for e in elements), tuple(elements))
