"""A what-if session on a site. It knows nothing of files, terminals or browsers.

Lengths are in the site file's unit, and numbers may come as text. Every change returns a `Change`, or raises
an `InputError` and leaves the session as it was.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import replace
from typing import Any

from fuzzyrisk.core.errors import Fault, InputError, shown, unknown
from fuzzyrisk.core.language import say
from fuzzyrisk.core.model import Model, Name, validate
from fuzzyrisk.session import layout
from fuzzyrisk.session.cost import shape_of
from fuzzyrisk.session.layout import Data
from fuzzyrisk.session.state import Change, State, side_effects, state_of
from fuzzyrisk.shielding.shapes import Piece, Terminal
from fuzzyrisk.shielding.supports import implied_on_masts, ties
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.design.result import Design
from fuzzyrisk.studies.substation.edits import without_terminals
from fuzzyrisk.studies.substation.model import Site

MAX_UNDO = 500
MAX_SCENARIOS = 12


class _Scenario(Model):
    name: Name


class Session:
    """A site under edit, with undo, redo and named scenarios.

    `state` is the present state, `opened` is the state in which the site was opened, and `scenarios` are the
    states that were kept under a name.
    """

    def __init__(self, site: Site, criteria: Criteria) -> None:
        self.criteria = criteria
        self.open(site)

    def open(self, site: Site) -> None:
        """Start again on another site, with no history and no scenarios."""
        self.state = self.opened = self._saved = state_of(site, self.criteria)
        self.scenarios: dict[str, State] = {}
        self._done: list[Change] = []
        self._undone: list[Change] = []

    @property
    def site(self) -> Site:
        """The site as it would be saved: without the terminals that are switched off."""
        return self.state.site

    @property
    def assessment(self) -> Assessment:
        """The assessment of `site`, which every change brings up to date."""
        return self.state.assessment

    @property
    def can_undo(self) -> bool:
        """Whether there is a change to take back."""
        return bool(self._done)

    @property
    def can_redo(self) -> bool:
        """Whether a change has been undone, with no other change made since."""
        return bool(self._undone)

    @property
    def unsaved(self) -> bool:
        """Whether the site differs from the one that was opened or last saved."""
        return self.state is not self._saved and self.site.as_data() != self._saved.site.as_data()

    def mark_saved(self) -> None:
        """Note that the caller has written the present site to a file."""
        self._saved = self.state

    def set(self, values: Mapping[str, Any]) -> Change:
        """Change keys of the site, given with dots as `--set` takes them. A value of None removes the key."""
        whole = self.state.whole.with_values(values, self.criteria.knowledge)
        notes = []
        if whole.units != self.site.units:
            notes.append(say("No length was converted: each is now read in {unit}.", unit=whole.units))
        # A terminal that is renamed stays switched off.
        off_shapes = {shape_of(t) for t in self.state.whole.terminals if t.name in self.state.switched_off}
        known = {terminal.name for terminal in self.state.whole.terminals}
        renamed = [t.name for t in whole.terminals if t.name not in known and shape_of(t) in off_shapes]
        after = state_of(whole, self.criteria, [*self.state.switched_off, *renamed], self.state.listed)
        return self._record(say("Set {keys}", keys=", ".join(values)), after, notes)

    def add(self, entry: Mapping[str, Any]) -> Change:
        """Add a rod, a wire or a piece of equipment, given as in a site file. A missing name is generated."""
        data = self._data()
        kind = next((key for key in ("rod", "wire", "box", "conductor", "point") if key in entry), "rod")
        key, model = ("terminals", Terminal) if kind in ("rod", "wire") else ("equipment", Piece)
        if key == "terminals" and not self.site.equipment:
            raise InputError("this site has no layout; it needs an `equipment` list")
        entry = {**entry, "name": entry.get("name") or layout.free_name(data, kind)}
        name = validate(model, entry).model_dump()["name"]
        data.setdefault(key, []).append(entry)
        return self._edit(say("Added {name}", name=name), name, data)

    def remove(self, name: str) -> Change:
        """Remove a terminal, a candidate or a piece of equipment. The wires that hang from a mast go too."""
        data = self._data()
        key, item = layout.find(data, name)
        data[key].remove(item)
        if key == "equipment" and not data[key]:
            raise InputError(f"{shown(item['name'])} is the only piece of equipment; a layout needs one")
        terminals, candidates = data.get("terminals", []), data.get("candidates", [])
        if key == "terminals":
            left = {t.name for t in without_terminals(self.state.whole, [item["name"]]).terminals}
            data["terminals"] = terminals = [t for t in terminals if t["name"] in left]
        data["candidates"] = [c for c in candidates if layout.is_carried(c, terminals + candidates)]
        return self._edit(say("Removed {name}", name=item["name"]), item["name"], data)

    def move(
        self,
        name: str,
        to: Sequence[Any] | None = None,
        by: Sequence[Any] | None = None,
        end: str | None = None,
    ) -> Change:
        """Move it in plan: its middle `to` x, y, or `by` x, y. With `end` "from" or "to", `to` may be x, y, z."""
        with self._with_ties_declared() as data:
            layout.move(data, name, to, by, end)
        name = layout.find(data, name)[1]["name"]
        return self._edit(say("Moved {name}", name=name), name, data)

    def lift(self, name: str, to: Any = None, by: Any = None) -> Change:
        """Raise its top `to` a height or `by` a length, which may be negative."""
        with self._with_ties_declared() as data:
            layout.lift(data, name, to, by)
        name = layout.find(data, name)[1]["name"]
        return self._edit(say("Changed the height of {name}", name=name), name, data)

    def reshape(self, name: str, part: str, value: Any) -> Change:
        """Change one key of a rod (`at`, `height`) or of a wire (`from`, `to`, `sag`)."""
        data = self._data()
        item = layout.find(data, name)[1]
        parts = ("at", "height") if "rod" in item else (*layout.ENDS, "sag") if "wire" in item else ()
        if part not in parts:
            raise InputError(unknown("part", part, parts))
        if part == "height":
            return self.lift(name, to=value)
        if part != "sag":
            return self.move(name, to=value, end=None if part == "at" else part)
        item["wire"]["sag"] = value
        return self._edit(say("Changed the sag of {name}", name=item["name"]), item["name"], data)

    def switch(self, name: str, on: bool) -> Change:
        """Take a terminal out of service or back in. Switching a candidate on builds it, with its masts."""
        data = self._data()
        key, item = layout.find(data, name)
        name, standing = item["name"], {terminal.name for terminal in self.site.terminals}
        if key == "equipment":
            raise InputError(f"{shown(name)} is equipment; allowed: a rod or a wire")
        if on == (name in standing):
            raise InputError(f"{shown(name)} is {'on' if on else 'off'} already")
        if not on:
            return self._edit(
                say("Switched {name} off", name=name), name, data, {*self.state.switched_off, name}
            )
        elements = [*data.setdefault("terminals", []), *data.get("candidates", ())]
        wanted = [*layout.masts_for(item, elements, [e for e in elements if e["name"] in standing]), item]
        for element in wanted:
            if element in data.get("candidates", ()):
                data["candidates"].remove(element)
                data["terminals"].append({key: value for key, value in element.items() if key != "cost"})
        whole = self.state.whole.terminals
        holding = {
            whole[tie.mast].name for tie in ties(whole, self.site.unit_m) if whole[tie.wire].name == name
        }
        off = self.state.switched_off - {element["name"] for element in wanted}
        if key == "terminals" and name not in {
            t.name for t in without_terminals(self.state.whole, off).terminals
        }:
            off -= holding
        title = (
            say("Added {name}", name=name) if key == "candidates" else say("Switched {name} on", name=name)
        )
        return self._edit(title, name, data, off)

    def apply(self, design: Design) -> Change:
        """Build a design that was made for `self.site` as it is now."""
        if not design.found:
            raise InputError("no design was found, so there is nothing to build")
        finished = design.assessment.site
        kept = finished.terminals[: len(self.site.terminals)]
        added = len(finished.terminals) - len(kept)
        if (_setting(finished), kept, added) != (
            _setting(self.site),
            self.site.terminals,
            len(design.choice.elements),
        ):
            raise InputError("the site has changed since this design was made; design it again")
        names, shapes = {t.name for t in finished.terminals}, {shape_of(t) for t in finished.terminals}
        off = [t for t in self.state.off if t.name not in names and shape_of(t) not in shapes]
        data = finished.model_copy(update={"terminals": (*finished.terminals, *off)}).as_data()
        if off:
            terminals = data["terminals"]
            data["terminals"] = [t for t in terminals if layout.is_carried(t, terminals)]
        after = self._state_of(data, [terminal.name for terminal in off])
        return self._record(say("Built the design"), after)

    def undo(self) -> Change:
        """Take back the last change. Up to `MAX_UNDO` changes are remembered."""
        if not self._done:
            raise InputError("there is nothing to undo")
        change = self._done.pop()
        self._undone.append(change)
        self.state = change.before
        return Change(say("Undone: {change}", change=change.title), change.after, change.before)

    def redo(self) -> Change:
        """Make the change that was last undone again."""
        if not self._undone:
            raise InputError("there is nothing to redo")
        change = self._undone.pop()
        self._done.append(change)
        self.state = change.after
        return replace(change, title=say("Redone: {change}", change=change.title))

    def keep(self, name: str) -> None:
        """Keep the present state as a scenario, in place of any other of that name."""
        name = validate(_Scenario, {"name": name}).name
        if name not in self.scenarios and len(self.scenarios) >= MAX_SCENARIOS:
            raise InputError(f"there are {MAX_SCENARIOS} scenarios already; forget one first")
        self.scenarios[name] = self.state

    def scenario(self, name: str) -> State:
        """The state that was kept under `name`. An unknown name is an InputError."""
        if name not in self.scenarios:
            raise InputError(unknown("scenario", name, self.scenarios))
        return self.scenarios[name]

    def restore(self, name: str) -> Change:
        """Go back to a scenario. This is a change like any other, and can be undone."""
        return self._record(say("Went back to {name}", name=name), self.scenario(name))

    def forget(self, name: str) -> None:
        """Delete a scenario. The present state stays as it is."""
        self.scenario(name)
        del self.scenarios[name]

    def _data(self) -> Data:
        return deepcopy(self.state.whole.as_data())

    @contextmanager
    def _with_ties_declared(self) -> Iterator[Data]:
        """The data, in which each wire that ends on a mast says `on_masts` for a while, so that both move together."""
        data = self._data()
        terminals = data.get("terminals", [])
        as_written = [dict(terminal) for terminal in terminals]
        for index, ends in implied_on_masts(self.state.whole.terminals).items():
            terminals[index]["on_masts"] = ends
        yield data
        terminals[:] = as_written  # they share the shapes that were changed

    def _state_of(self, data: Data, off: Iterable[str]) -> State:
        data = {key: value for key, value in data.items() if value != []}
        try:
            whole = self.state.whole.edited(data, self.criteria.knowledge)
        except InputError as error:
            raise InputError(*(_by_name(fault, data) for fault in error.faults)) from None
        return state_of(whole, self.criteria, off, self.state.listed)

    def _edit(self, title: str, name: str, data: Data, off: Iterable[str] | None = None) -> Change:
        after = self._state_of(data, self.state.switched_off if off is None else off)
        return self._record(title, after, side_effects(self.state, after, name))

    def _record(self, title: str, after: State, notes: Iterable[str] = ()) -> Change:
        change = Change(title, self.state, after, tuple(notes))
        self._done, self._undone, self.state = [*self._done[1 - MAX_UNDO :], change], [], after
        return change


def _setting(site: Site) -> Data:
    """All of a site that a design leaves alone."""
    data = site.as_data()
    data.get("counted", {}).pop("installed", None)
    return {key: value for key, value in data.items() if key not in ("terminals", "candidates")}


def _by_name(fault: Fault, data: Data) -> Fault:
    """With an entry's name for its number, which nobody sees in a session."""
    match fault.path:
        case (str(key), int(index), *rest) if "name" not in rest:
            return replace(fault, path=(key, data[key][index]["name"], *rest))
    return fault
