"""A session from its first line to its exit status."""

import os
from pathlib import Path

import typer

from fuzzyrisk.cli.advise.dialogue import open_dialogue
from fuzzyrisk.cli.advise.interview import Interview
from fuzzyrisk.cli.advise.shell import Shell
from fuzzyrisk.cli.advise.site_file import SiteFiles
from fuzzyrisk.cli.advise.vocabulary import LineCompleter, run_line
from fuzzyrisk.core.errors import InputError
from fuzzyrisk.report.page import Paragraph
from fuzzyrisk.session.session import Session
from fuzzyrisk.studies.substation.criteria import load_criteria
from fuzzyrisk.studies.substation.view.reasons import assessment_summary


def run_session(source: str | None, knowledge_base: Path | None, rules: Path | None, check: bool) -> int:
    """Run `advise`, and return its exit status.

    That is 2 if a line of a script was refused, 1 if `check` is set and the site ends up not acceptable, and
    otherwise 0. Without a `source`, the user is first asked for the data of a new site.
    """
    criteria, dialogue = load_criteria(knowledge_base, rules), open_dialogue()
    files = SiteFiles(criteria.knowledge)
    if source is None:
        try:
            source = Interview(criteria, files, dialogue).run()
        except EOFError:
            raise InputError("the input ended before the last question, so no file was written") from None
    site, content = files.read(source)
    shell = Shell(Session(site, criteria), files, dialogue, rules)
    files.adopt(source, site, content)
    dialogue.show(*assessment_summary(shell.session.assessment), title=site.title)
    if dialogue.interactive:
        dialogue.show(Paragraph("Type `help` for the commands; Tab completes them."))
    while not shell.leaving:
        _take_turn(shell)
    if shell.session.unsaved and not dialogue.interactive:
        typer.echo("warning: the changes were not saved; end with `save FILE` to keep them", err=True)
    if dialogue.mistakes and not dialogue.interactive:
        return 2
    return int(check and not shell.session.assessment.acceptable)


def _take_turn(shell: Shell) -> None:
    dialogue = shell.dialogue
    try:
        if (line := _next_line(shell)) is not None:
            _run_guarded(shell, line)
    except InputError as error:
        dialogue.refuse(error)
    except EOFError:  # at the end of a pipe, or Ctrl-D in answer to a question
        shell.leaving = not dialogue.interactive or not os.isatty(0)  # the terminal may be gone
    except KeyboardInterrupt:
        if not dialogue.interactive:
            raise
        dialogue.waiting.clear()
        dialogue.show(Paragraph("Stopped. The session goes on."))


def _next_line(shell: Shell) -> str | None:
    """None for a line that was dropped with Ctrl-C."""
    try:
        return shell.dialogue.command(
            "advise*> " if shell.session.unsaved else "advise> ", LineCompleter(shell)
        )
    except (EOFError, KeyboardInterrupt) as key:
        if not shell.dialogue.interactive:
            raise
        return "quit" if isinstance(key, EOFError) else None


def _run_guarded(shell: Shell, line: str) -> None:
    try:
        run_line(shell, line)
    except (InputError, EOFError, BrokenPipeError):
        raise
    except Exception as error:  # not even a fault of ours may cost the user the session
        raise InputError(
            f"this line caused an internal error in fuzzyrisk; please report it: {error!r}"
        ) from error
