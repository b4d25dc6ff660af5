"""The `design` command of a session."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from fuzzyrisk.cli.advise.desk import Command, Desk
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


def _design(desk: Desk, text: str) -> None:
    session, options = desk.session, design_options(text)
    task = partial(design_site, session.site, session.criteria, options)
    design = _stoppable(task) if desk.dialogue.interactive else task()
    desk.dialogue.show(*design_page(design).blocks)
    if design.found and design.choice.names:
        desk.answer(session.apply(design))


def design_options(text: str) -> DesignOptions:
    """The flags of `fuzzyrisk design`, with or without their dashes."""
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
    """In a process of its own, since the solver does not hear Ctrl-C until it is done."""
    start_fork_server()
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


def _offers(desk: Desk, text: str) -> Iterable[str]:
    typed = text[: text.rfind(" ") + 1]
    last = _SPELLINGS.get("".join(typed.split()[-1:]))
    if last == "no_wire_above":
        return [typed + piece.name for piece in desk.session.site.equipment]
    return [typed + word for word in (["wires", "rods"] if last == "only" else _WORDS)]


COMMANDS = {
    "design": Command(
        _design,
        {
            "design": "find the cheapest wires and rods to add, and build them",
            "design [only wires|rods] [spare] [lower]": "with wishes, as `fuzzyrisk design` takes them",
            "design [no-wire-above NAME, ...] [min-years N]": "",
            "design [alternatives N] [time-limit SECONDS]": "",
        },
        _offers,
    )
}
