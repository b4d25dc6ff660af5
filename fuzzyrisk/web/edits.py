"""The edits that the page may ask for. Each is checked as a file would be, and then handed to the session."""

from typing import Annotated, Any

from pydantic import Field

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.core.model import Model, Name, Number
from fuzzyrisk.io.settings import parse_value
from fuzzyrisk.session.session import Change, Session


class Edit(Model):
    def apply(self, session: Session) -> Change | None:
        raise NotImplementedError


class _Set(Edit):
    key: Name
    text: str

    def apply(self, session: Session) -> Change:
        return session.set({self.key: parse_value(self.text, self.key) if self.text.strip() else None})


class _Add(Edit):
    """One end in plan makes a rod, and two a wire."""

    ends: Annotated[tuple[tuple[Number, Number], ...], Field(min_length=1, max_length=2)]
    height: Number

    def apply(self, session: Session) -> Change:
        if len(self.ends) == 1:
            return session.add({"rod": {"at": list(self.ends[0]), "height": self.height}})
        start, end = ([*point, self.height] for point in self.ends)
        return session.add({"wire": {"from": start, "to": end}})


class _Remove(Edit):
    name: Name

    def apply(self, session: Session) -> Change:
        return session.remove(self.name)


class _Switch(Edit):
    name: Name
    on: bool

    def apply(self, session: Session) -> Change:
        return session.switch(self.name, self.on)


class _Move(Edit):
    name: Name
    by: tuple[Number, Number]

    def apply(self, session: Session) -> Change:
        return session.move(self.name, by=self.by)


class _Reshape(Edit):
    name: Name
    part: Name
    value: Any

    def apply(self, session: Session) -> Change:
        return session.reshape(self.name, self.part, self.value)


class _Undo(Edit):
    def apply(self, session: Session) -> Change:
        return session.undo()


class _Redo(Edit):
    def apply(self, session: Session) -> Change:
        return session.redo()


class _Keep(Edit):
    name: str

    def apply(self, session: Session) -> None:
        free = (name for n in range(1, 100) if (name := f"Scenario {n}") not in session.scenarios)
        if self.name.strip() in session.scenarios:
            raise InputError("a scenario has that name already; choose another, or forget it first")
        session.keep(self.name.strip() or next(free))


class _Restore(Edit):
    name: Name

    def apply(self, session: Session) -> Change:
        return session.restore(self.name)


class _Forget(Edit):
    name: Name

    def apply(self, session: Session) -> None:
        session.forget(self.name)


EDITS = {edit.__name__.strip("_").lower(): edit for edit in Edit.__subclasses__()}
