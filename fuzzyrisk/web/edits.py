"""The edits that the page may ask for. Each is checked as a file would be, and then handed to the session."""

from typing import Annotated, Any

from pydantic import Field

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.core.model import Model, Name, Number
from fuzzyrisk.io.settings import parse_value
from fuzzyrisk.session.session import Session
from fuzzyrisk.session.state import Change


class Edit(Model):
    """The fields of one request. By default they are the arguments of the session's method for that action."""

    def apply(self, session: Session, action: str) -> Change | None:
        """Make the edit. Keeping or forgetting a scenario leaves the site as it is, and gives None."""
        change: Change | None = getattr(session, action)(**dict(self))
        return change


class _Set(Edit):
    key: Name
    text: str

    def apply(self, session: Session, action: str) -> Change:
        return session.set({self.key: parse_value(self.text, self.key) if self.text.strip() else None})


class _Add(Edit):
    """One end in plan makes a rod, and two make a wire."""

    ends: Annotated[tuple[tuple[Number, Number], ...], Field(min_length=1, max_length=2)]
    height: Number

    def apply(self, session: Session, action: str) -> Change:
        if len(self.ends) == 1:
            return session.add({"rod": {"at": list(self.ends[0]), "height": self.height}})
        start, end = ([*point, self.height] for point in self.ends)
        return session.add({"wire": {"from": start, "to": end}})


class _Keep(Edit):
    name: str

    def apply(self, session: Session, action: str) -> None:
        free = (name for n in range(1, 100) if (name := f"Scenario {n}") not in session.scenarios)
        if self.name.strip() in session.scenarios:
            raise InputError("a scenario has that name already; choose another, or forget it first")
        session.keep(self.name.strip() or next(free))


class Named(Edit):
    """A request that holds only a name."""

    name: Name


class _Switch(Named):
    on: bool


class _Move(Named):
    by: tuple[Number, Number]


class _Reshape(Named):
    part: Name
    value: Any


EDITS: dict[str, type[Edit]] = {
    "set": _Set,
    "add": _Add,
    "remove": Named,
    "switch": _Switch,
    "move": _Move,
    "reshape": _Reshape,
    "undo": Edit,
    "redo": Edit,
    "keep": _Keep,
    "restore": Named,
    "forget": Named,
}
