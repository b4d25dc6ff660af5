"""A session from its first line to its exit status."""

import os
from pathlib import Path

from fuzzyrisk.cli.advise.desk import Desk
from fuzzyrisk.cli.advise.dialogue import open_dialogue
from fuzzyrisk.cli.advise.interview import Interview
from fuzzyrisk.cli.advise.site_file import SiteFiles
from fuzzyrisk.cli.advise.vocabulary import LineCompleter, run_line
from fuzzyrisk.core.errors import InputError
from fuzzyrisk.report.page import Paragraph
from fuzzyrisk.session.session import Session
from fuzzyrisk.session.view import state_blocks
from fuzzyrisk.studies.substation.criteria import load_criteria


def run_session(source: str | None, knowledge_base: Path | None, rules: Path | None, check: bool) -> int:
    """The exit status: 2 if a replayed line was refused, else 1 with `check` if the last verdict is no."""
    criteria, dialogue = load_criteria(knowledge_base, rules), open_dialogue()
    files = SiteFiles(criteria.knowledge)
    if source is None:
        try:
            source = Interview(criteria, files, dialogue).run()
        except EOFError:
            raise InputError("the answers ended before the questions did, so no file was written") from None
    site, content = files.read(source)
    desk = Desk(Session(site, criteria), files, dialogue, rules)
    files.adopt(source, site, content)
    dialogue.show(*state_blocks(desk.session.state), title=site.title)
    if dialogue.interactive:
        dialogue.show(Paragraph("Type `help` for the commands; Tab completes them."))
    while not desk.leaving:
        _take_turn(desk)
    if desk.session.unsaved and not dialogue.interactive:
        dialogue.warn("the changes were not saved; end with `save FILE` to keep them")
    if dialogue.mistakes and not dialogue.interactive:
        return 2
    return int(check and not desk.session.assessment.acceptable)


def _take_turn(desk: Desk) -> None:
    dialogue = desk.dialogue
    try:
        if (line := _next_line(desk)) is not None:
            _run_guarded(desk, line)
    except InputError as error:
        dialogue.refuse(error)
    except EOFError:  # at the end of a pipe, or Ctrl-D in answer to a question
        desk.leaving = not dialogue.interactive or _terminal_is_gone()
    except KeyboardInterrupt:
        if not dialogue.interactive:
            raise
        dialogue.waiting.clear()
        dialogue.show(Paragraph("Stopped. The session goes on."))


def _next_line(desk: Desk) -> str | None:
    """None for a line that was dropped with Ctrl-C."""
    try:
        return desk.dialogue.command("advise*> " if desk.session.unsaved else "advise> ", LineCompleter(desk))
    except (EOFError, KeyboardInterrupt) as key:
        if not desk.dialogue.interactive:
            raise
        return "quit" if isinstance(key, EOFError) else None


def _run_guarded(desk: Desk, line: str) -> None:
    try:
        run_line(desk, line)
    except (InputError, EOFError, BrokenPipeError):
        raise
    except Exception as error:  # not even a fault of ours may cost the user the session
        raise InputError(f"fuzzyrisk failed on this line; please report it: {error!r}") from error


def _terminal_is_gone() -> bool:
    return not os.isatty(0)
