"""One state of a what-if session, and the step from one state to the next."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from fuzzyrisk.core.language import say
from fuzzyrisk.session.cost import CandidatesByShape, Cost, shape_of, standing_cost
from fuzzyrisk.shielding.shapes import Terminal
from fuzzyrisk.studies.substation.assessment import Assessment, assess_site
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.edits import without_terminals
from fuzzyrisk.studies.substation.model import Site


@dataclass(frozen=True, eq=False)
class State:
    """A site with its assessment and cost, at one moment of a session.

    `whole` includes the terminals that are `switched_off`. `listed` holds every candidate that the site has
    had, so that one which is built keeps its price.
    """

    whole: Site
    switched_off: frozenset[str]
    listed: CandidatesByShape
    assessment: Assessment
    cost: Cost | None

    @property
    def site(self) -> Site:
        """The site that is assessed and saved: `whole` without the terminals that are `off`."""
        return self.assessment.site

    @property
    def off(self) -> tuple[Terminal, ...]:
        """The terminals that are switched off, and the wires that hang from such masts."""
        standing = {terminal.name for terminal in self.site.terminals}
        return tuple(terminal for terminal in self.whole.terminals if terminal.name not in standing)


@dataclass(frozen=True, eq=False)
class Change:
    """`title` says what was done. `notes` say what else followed from it."""

    title: str
    before: State
    after: State
    notes: tuple[str, ...] = ()


def state_of(
    whole: Site, criteria: Criteria, switched_off: Iterable[str] = (), listed: CandidatesByShape | None = None
) -> State:
    """Assess and price a site with the named terminals switched off. `listed` comes from the previous state."""
    off = frozenset(switched_off) & {terminal.name for terminal in whole.terminals}
    listed = {**(listed or {}), **{shape_of(candidate): candidate for candidate in whole.candidates}}
    assessment = assess_site(_standing(whole, off, criteria) if off else whole, criteria)
    return State(whole, off, listed, assessment, standing_cost(assessment, listed))


def _standing(whole: Site, off: frozenset[str], criteria: Criteria) -> Site:
    return whole.edited(without_terminals(whole, off).as_data(), criteria.knowledge)


def side_effects(before: State, after: State, name: str) -> Iterator[str]:
    """Sentences on the terminals other than `name` that a change removed, added or moved."""
    old, new = ({t.name: t for t in state.site.terminals if t.name != name} for state in (before, after))
    if gone := [other for other in old if other not in new]:
        yield say("These were taken out with it: {names}.", names=", ".join(gone))
    if come := [other for other in new if other not in old]:
        yield say("These were put in with it: {names}.", names=", ".join(come))
    if moved := [other for other in new if other in old and new[other] != old[other]]:
        yield say("These moved with it: {names}.", names=", ".join(moved))
