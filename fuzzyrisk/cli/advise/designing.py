"""The `design` command of a session."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from fuzzyrisk.cli.advise.shell import Command, Shell
from fuzzyrisk.cli.advise.words import UsageError, clauses, unquoted
from fuzzyrisk.core.errors import InputError, dotted, unknown
from fuzzyrisk.core.model import validate
from fuzzyrisk.report.terminal import progress
from fuzzyrisk.session.jobs import Job, start_fork_server
from fuzzyrisk.studies.substation.design.result import Design, DesignOptions
from fuzzyrisk.studies.substation.design.search import design_site
from fuzzyrisk.studies.substation.view.design import design_page

_WORDS = [key.replace("_", "-") for key in DesignOptions.file_keys()]
_SPELLINGS = {
    spelling: key
    for key, word in zip(DesignOptions.file_keys(), _WORDS, strict=True)
    for spelling in (key, word, f"--{word}")
}


def _design(shell: Shell, text: str) -> None:
    session, options = shell.session, design_options(text)
    task = partial(design_site, session.site, session.criteria, options)
    design = _stoppable(task) if shell.dialogue.interactive else task()
    shell.dialogue.show(*design_page(design).blocks)
    if design.found and design.choice.names:
        shell.answer(session.apply(design))


def design_options(text: str) -> DesignOptions:
    """Read the flags of `fuzzyrisk design` from a typed line, with or without their dashes."""
    values: dict[str, Any] = {}
    for word, value in clauses(text, _SPELLINGS).items():
        if not word:
            raise UsageError(unknown("option", value, _WORDS))
        key = _SPELLINGS[word]
        if key == "no_wire_above":
            values[key] = [unquoted(name.strip()) for name in value.split(",")]
        else:
            values[key] = value or {"lower": True, "spare": 1}.get(key, "")
    try:
        return validate(DesignOptions, values)
    except InputError as error:
        raise UsageError(
            *(f"{dotted(f.path).replace('_', '-')}: {f.message}" for f in error.faults)
        ) from None


def _stoppable(task: "partial[Design]") -> Design:
    """Run a design in a process of its own, since the solver ignores Ctrl-C until it has finished."""
    start_fork_server(design_site.__module__)
    job = Job(task)
    try:
        with progress("Designing (Ctrl-C stops it)") as show:
            while job.state == "running":
                job.wait(0.1)
                show(job.step or "starting")
    finally:
        job.cancel()
    if job.state != "done":
        raise InputError(*job.faults)
    design: Design = job.result
    return design


def _completions(shell: Shell, text: str) -> Iterable[str]:
    typed = text[: text.rfind(" ") + 1]
    last = _SPELLINGS.get("".join(typed.split()[-1:]))
    if last == "no_wire_above":
        return [typed + piece.name for piece in shell.session.site.equipment]
    return [typed + word for word in (["wires", "rods"] if last == "only" else _WORDS)]


COMMANDS = {
    "design": Command(
        _design,
        {
            "design": "find the cheapest wires and rods to add, and build them",
            "design [only wires|rods] [spare] [lower]": "the same, with the options of `fuzzyrisk design`",
            "design [no-wire-above NAME, ...] [min-years N]": "keep wires off those pieces; set years between failures",
            "design [alternatives N] [time-limit SECONDS]": "list other designs too; limit the search time",
        },
        _completions,
    )
}
