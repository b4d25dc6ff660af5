"""The commands that save, open and leave."""

import os
from contextlib import suppress
from pathlib import Path

from fuzzyrisk.cli.advise.changing import nothing_more
from fuzzyrisk.cli.advise.shell import Command, Shell
from fuzzyrisk.cli.advise.words import UsageError, unquoted
from fuzzyrisk.core.errors import InputError
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.report.page import Paragraph
from fuzzyrisk.report.words import listed
from fuzzyrisk.studies.substation.view.reasons import assessment_summary


def typed_path(text: str) -> str:
    """A typed file name without its quotes, and with `~` replaced by the home folder."""
    if "\0" in text:
        raise InputError("a file's name cannot hold a null character")
    return os.path.expanduser(unquoted(text))  # noqa: PTH111 - Path.expanduser raises on an unknown user


def _save(shell: Shell, text: str) -> None:
    session = shell.session
    path = Path(typed_path(text)) if text else shell.files.path
    if path is None:
        raise UsageError("a shipped example cannot be overwritten; name a file to save to")
    # A script replaces a file that it names, as `design -o` does. A person is asked first.
    must_ask = shell.files.check(path) and shell.dialogue.interactive
    if must_ask and not shell.dialogue.confirm(f"{path} exists. Replace it?"):
        shell.dialogue.show(Paragraph("Nothing was saved."))
        return
    notes = shell.files.save(session.site, path)
    session.mark_saved()
    if off := [terminal.name for terminal in session.state.off]:
        notes.append(f"These are switched off, so they were left out of the file: {listed(off)}.")
    shell.dialogue.show(Paragraph(f"Saved {path}.", "good"), *(Paragraph(note, "warning") for note in notes))


def _open(shell: Shell, text: str) -> None:
    if not text:
        raise UsageError("name a file or an example")
    source = typed_path(text)
    site, content = shell.files.read(source)
    if _may_drop_changes(shell, "Open another site anyway?"):
        shell.session.open(site)
        shell.files.adopt(source, site, content)
        shell.dialogue.show(*assessment_summary(shell.session.assessment), title=site.title)


def _quit(shell: Shell, text: str) -> None:
    nothing_more(text)
    shell.leaving = _may_drop_changes(shell, "Leave anyway?")


def _may_drop_changes(shell: Shell, question: str) -> bool:
    return not shell.session.unsaved or shell.dialogue.confirm(f"There are unsaved changes. {question}")


def _paths(_: Shell, text: str) -> list[str]:
    folder = text[: max(text.rfind("/"), text.rfind(os.sep)) + 1]
    with suppress(OSError, ValueError):
        entries = sorted(Path(typed_path(folder)).iterdir())
        return [
            folder + entry.name + (os.sep if entry.is_dir() else "")
            for entry in entries
            if not entry.name.startswith(".") and (entry.is_dir() or entry.suffix in (".yaml", ".yml"))
        ]
    return []


def _sites(shell: Shell, text: str) -> list[str]:
    return [*_paths(shell, text), *(name for name, path in examples().items() if path.parent.name == "site")]


COMMANDS = {
    "save": Command(
        _save, {"save [FILE]": "write the site to FILE, or to the file that it came from"}, _paths
    ),
    "open": Command(_open, {"open SITE": "start again on another file or example"}, _sites),
    "quit": Command(_quit, {"quit": "end the session; `exit` and Ctrl-D do the same"}),
}
