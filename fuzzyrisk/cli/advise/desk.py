"""All that a command of the session works with."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from fuzzyrisk.cli.advise.dialogue import Dialogue
from fuzzyrisk.cli.advise.site_file import SiteFiles
from fuzzyrisk.session.session import Change, Session
from fuzzyrisk.session.view import change_blocks


@dataclass
class Desk:
    session: Session
    files: SiteFiles
    dialogue: Dialogue
    rules: Path | None = None
    leaving: bool = False

    def answer(self, change: Change) -> None:
        self.dialogue.show(*change_blocks(change))

    def names(self) -> list[str]:
        site = self.session.state.whole
        return [item.name for items in (site.terminals, site.candidates, site.equipment) for item in items]


@dataclass(frozen=True)
class Command:
    """`forms` are the ways to type it, each with what it does. `offers` completes the text typed so far."""

    run: Callable[[Desk, str], None]
    forms: dict[str, str]
    offers: Callable[[Desk, str], Iterable[str]] = lambda desk, text: ()
