"""The state that the commands of a terminal session share, and the record that describes a command."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from fuzzyrisk.cli.advise.dialogue import Dialogue
from fuzzyrisk.cli.advise.site_file import SiteFiles
from fuzzyrisk.session.session import Session
from fuzzyrisk.session.state import Change
from fuzzyrisk.session.view import change_blocks


@dataclass
class Shell:
    """A session with its site file and its input. `rules` is the `--rules` path; `leaving` ends the loop."""

    session: Session
    files: SiteFiles
    dialogue: Dialogue
    rules: Path | None = None
    leaving: bool = False

    def answer(self, change: Change) -> None:
        """Show what a change did: the figures before and after it, and the new verdict."""
        self.dialogue.show(*change_blocks(change))

    def names(self) -> list[str]:
        """The names of all terminals, candidates and equipment, including terminals that are switched off."""
        site = self.session.state.whole
        return [item.name for items in (site.terminals, site.candidates, site.equipment) for item in items]


@dataclass(frozen=True)
class Command:
    """One command: the function that runs it, its help, and its Tab completion.

    `forms` maps each way of typing it to what that does. `completions` lists the texts that could follow the
    command's name, given what has been typed so far.
    """

    run: Callable[[Shell, str], None]
    forms: dict[str, str]
    completions: Callable[[Shell, str], Iterable[str]] = lambda shell, text: ()
