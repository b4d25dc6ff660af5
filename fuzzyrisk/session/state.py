"""One state of a what-if session, and the step from one state to the next."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from fuzzyrisk.core.language import say
from fuzzyrisk.session.cost import Cost, Quotes, shape_of, standing_cost
from fuzzyrisk.shielding.shapes import Terminal
from fuzzyrisk.studies.substation.assessment import Assessment, assess_site
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.edits import without_terminals
from fuzzyrisk.studies.substation.model import Site


@dataclass(frozen=True, eq=False)
class State:
    """`site` is what stands, is assessed and is saved. `whole` also has the terminals that are switched off."""

    whole: Site
    switched_off: frozenset[str]
    quotes: Quotes
    assessment: Assessment
    cost: Cost | None

    @property
    def site(self) -> Site:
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
    whole: Site, criteria: Criteria, switched_off: Iterable[str] = (), quotes: Quotes | None = None
) -> State:
    off = frozenset(switched_off) & {terminal.name for terminal in whole.terminals}
    quotes = {**(quotes or {}), **{shape_of(candidate): candidate for candidate in whole.candidates}}
    assessment = assess_site(_standing(whole, off, criteria) if off else whole, criteria)
    return State(whole, off, quotes, assessment, standing_cost(assessment, quotes))


def _standing(whole: Site, off: frozenset[str], criteria: Criteria) -> Site:
    return whole.edited(without_terminals(whole, off).as_data(), criteria.knowledge)


def side_effects(before: State, after: State, name: str) -> Iterator[str]:
    """What happened to other terminals than `name`."""
    old, new = ({t.name: t for t in state.site.terminals if t.name != name} for state in (before, after))
    if gone := [other for other in old if other not in new]:
        yield say("With it went: {names}.", names=", ".join(gone))
    if come := [other for other in new if other not in old]:
        yield say("With it came: {names}.", names=", ".join(come))
    if moved := [other for other in new if other in old and new[other] != old[other]]:
        yield say("These followed: {names}.", names=", ".join(moved))
