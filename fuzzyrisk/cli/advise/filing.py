"""The commands that save, open and leave."""

import os
from contextlib import suppress
from pathlib import Path

from fuzzyrisk.cli.advise.changing import nothing_more
from fuzzyrisk.cli.advise.desk import Command, Desk
from fuzzyrisk.cli.advise.words import UsageError, unquoted
from fuzzyrisk.core.errors import InputError
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.report.page import Paragraph
from fuzzyrisk.report.words import listed
from fuzzyrisk.session.view import state_blocks


def typed_path(text: str) -> str:
    if "\0" in text:
        raise InputError("a file's name cannot hold a null character")
    return os.path.expanduser(unquoted(text))  # noqa: PTH111 - Path.expanduser raises on an unknown user


def _save(desk: Desk, text: str) -> None:
    session = desk.session
    path = Path(typed_path(text)) if text else desk.files.path
    if path is None:
        raise UsageError("an example is not written over; name a file")
    # A script replaces a file that it names, as `design -o` does. A person is asked first.
    must_ask = desk.files.check(path) and desk.dialogue.interactive
    if must_ask and not desk.dialogue.confirm(f"{path} exists. Replace it?"):
        desk.dialogue.show(Paragraph("Nothing was saved."))
        return
    notes = desk.files.save(session.site, path)
    session.mark_saved()
    if off := [terminal.name for terminal in session.state.off]:
        notes.append(f"Switched off, and so left out of the file: {listed(off)}.")
    desk.dialogue.show(Paragraph(f"Saved {path}.", "good"), *(Paragraph(note, "warning") for note in notes))


def _open(desk: Desk, text: str) -> None:
    if not text:
        raise UsageError("name a file or an example")
    source = typed_path(text)
    site, content = desk.files.read(source)
    if _may_drop_changes(desk, "Open another site anyway?"):
        desk.session.open(site)
        desk.files.adopt(source, site, content)
        desk.dialogue.show(*state_blocks(desk.session.state), title=site.title)


def _quit(desk: Desk, text: str) -> None:
    nothing_more(text)
    desk.leaving = _may_drop_changes(desk, "Leave anyway?")


def _may_drop_changes(desk: Desk, question: str) -> bool:
    return not desk.session.unsaved or desk.dialogue.confirm(f"There are unsaved changes. {question}")


def _paths(_: Desk, text: str) -> list[str]:
    folder = text[: max(text.rfind("/"), text.rfind(os.sep)) + 1]
    with suppress(OSError, ValueError):
        entries = sorted(Path(typed_path(folder)).iterdir())
        return [
            folder + entry.name + (os.sep if entry.is_dir() else "")
            for entry in entries
            if not entry.name.startswith(".") and (entry.is_dir() or entry.suffix in (".yaml", ".yml"))
        ]
    return []


def _sites(desk: Desk, text: str) -> list[str]:
    return [*_paths(desk, text), *(name for name, path in examples().items() if path.parent.name == "site")]


COMMANDS = {
    "save": Command(_save, {"save [FILE]": "write the site; with no name, over its own file"}, _paths),
    "open": Command(_open, {"open SITE": "start again on another file or example"}, _sites),
    "quit": Command(_quit, {"quit": "leave; so do `exit` and Ctrl-D"}),
}
