"""Trying a change on a site: the result is a whole new assessment, never an estimate."""

import time
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.core.language import say
from fuzzyrisk.studies.substation.advice.facts import Findings
from fuzzyrisk.studies.substation.assessment import Assessment, assess_site
from fuzzyrisk.studies.substation.design.layout import LayoutDesigner
from fuzzyrisk.studies.substation.design.result import Design, DesignOptions
from fuzzyrisk.studies.substation.edits import setting_words, with_settings
from fuzzyrisk.studies.substation.model import Site

MOST_PIECES_TO_SEARCH = 150
SEARCH_SECONDS = 2.0


@dataclass(frozen=True, eq=False)
class Remedy:
    """One change that was tried.

    `result` is the assessment after the `action`. If there is none, `failure` says why. `cost` is None where the
    change has no price.
    """

    action: str
    result: Assessment | None = None
    changes: Mapping[str, Any] = field(default_factory=dict)
    added: tuple[str, ...] = ()
    cost: float | None = None
    assumed: Mapping[str, Any] = field(default_factory=dict)
    failure: str = ""


class _OutOfTimeError(Exception):
    pass


class RemedyTester:
    """Tries changes on a site. If a `design` led to the site, its options hold for the remedies too."""

    def __init__(self, findings: Findings, design: Design | None) -> None:
        self.findings, self.design = findings, design
        self.assessment = findings.assessment
        self.site, self.criteria = self.assessment.site, self.assessment.model.criteria.for_changed_sites()

    def try_values(self, changes: Mapping[str, Any]) -> Remedy:
        """The site with dotted keys changed, as by `--set`."""
        site = with_settings(self.site, changes, self.criteria.knowledge)
        return replace(self.try_site(setting_words(changes), site), changes=changes)

    def try_site(self, action: str, site: Site) -> Remedy:
        """The site after an action. One that would bring a rod or wire too close to a live part is no remedy."""
        try:
            result = assess_site(site, self.criteria)
        except InputError as error:
            return Remedy(action, failure=error.faults[0].message)
        known = {(clash.terminal, clash.piece) for clash in self.assessment.clearance.clashes}
        if new := next((c for c in result.clearance.clashes if (c.terminal, c.piece) not in known), None):
            failure = say(
                "it would bring {terminal} too close to {piece}", terminal=new.terminal, piece=new.piece
            )
            return Remedy(action, failure=failure)
        return Remedy(action, result)

    def try_design(self, action: str, site: Site, **constraints: Any) -> Remedy:
        """A short search for what gives `site` full coverage."""
        if len(site.equipment) > MOST_PIECES_TO_SEARCH:
            return Remedy(action, failure=say("the site is too large for a quick search; run `design`"))
        options = self.design.options if self.design else DesignOptions()
        constraints["no_wire_above"] = (*options.no_wire_above, *constraints.get("no_wire_above", ()))
        options = options.model_copy(
            update={**constraints, "time_limit": SEARCH_SECONDS / 2, "min_years": None}
        )
        deadline = time.monotonic() + SEARCH_SECONDS

        def watch_clock(_: str) -> None:
            if time.monotonic() > deadline:
                raise _OutOfTimeError

        try:
            designer = LayoutDesigner(site, self.criteria, options, watch_clock, with_strikes=False)
            found = designer.full_cover()
        except _OutOfTimeError:
            return Remedy(action, failure=say("a short search found nothing; `design` searches longer"))
        except InputError as error:
            return Remedy(action, failure=error.faults[0].message)
        if found is None:
            return Remedy(action, failure=say("no choice of the candidates gives full coverage"))
        choice, built = found
        remedy = self.try_site(action, built)
        return replace(remedy, added=choice.names, cost=choice.cost, assumed=designer.pool.assumed)
