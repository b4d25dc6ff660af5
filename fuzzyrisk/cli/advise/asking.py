"""The commands that look at the site, and those that keep scenarios."""

import typer

from fuzzyrisk.cli.advise.changing import whole_name
from fuzzyrisk.cli.advise.desk import Command, Desk
from fuzzyrisk.cli.advise.words import UsageError, take_name
from fuzzyrisk.core.derivation import steps
from fuzzyrisk.core.errors import InputError, unknown
from fuzzyrisk.report.page import Block, Paragraph, printable
from fuzzyrisk.report.terminal import progress
from fuzzyrisk.session.view import comparison_blocks, layout_blocks
from fuzzyrisk.studies.substation.advice.advising import advise
from fuzzyrisk.studies.substation.advice.files import load_advice_rules
from fuzzyrisk.studies.substation.comparison import compare_models
from fuzzyrisk.studies.substation.view.advice import advice_blocks
from fuzzyrisk.studies.substation.view.assessment import assessment_page
from fuzzyrisk.studies.substation.view.comparison import comparison_page
from fuzzyrisk.studies.substation.view.explanation import explanation_page


def _show(desk: Desk, text: str) -> None:
    session = desk.session
    if _one_of(text, "site"):
        typer.echo("\n".join(map(printable, desk.files.text_of(session.site).splitlines())))
    else:
        desk.dialogue.show(
            *assessment_page(session.assessment, _advice(desk)).blocks, title=session.site.title
        )


def _advice(desk: Desk) -> list[Block]:

    with progress("Trying remedies"):
        return advice_blocks(advise(desk.session.assessment, load_advice_rules(desk.rules)))


def _why(desk: Desk, text: str) -> None:

    with progress("Explaining"):
        page = explanation_page(desk.session.assessment, text or "R_D")
    desk.dialogue.show(*page.blocks)


def _list(desk: Desk, text: str) -> None:
    desk.dialogue.show(*layout_blocks(desk.session.state, everything=_one_of(text, "all")))


def _compare(desk: Desk, text: str) -> None:
    session = desk.session
    if text.lower() == "models":
        with progress("Comparing") as show:
            results = compare_models(session.site, session.criteria, show)
        desk.dialogue.show(*comparison_page(session.site, results).blocks)
        return
    states = [] if text else [("Opened", session.opened), *session.scenarios.items()]
    while text:
        name, rest = take_name(text, session.scenarios)
        states.append((name or text, session.scenario(name or text)))
        text = rest
    desk.dialogue.show(*comparison_blocks([*states, ("Now", session.state)]))


def _keep(desk: Desk, text: str) -> None:
    name = whole_name(text)
    if name.lower() == "models":
        raise InputError("`compare models` has a meaning of its own; choose another name")
    replaced = " in place of the earlier one" if name in desk.session.scenarios else ""
    desk.session.keep(name)
    desk.dialogue.show(Paragraph(f"Kept as the scenario {name}{replaced}. `compare` shows it."))


def _forget(desk: Desk, text: str) -> None:
    desk.session.forget(name := whole_name(text))
    desk.dialogue.show(Paragraph(f"Forgot the scenario {name}."))


def _one_of(text: str, word: str) -> bool:
    if text and text.lower() != word:
        raise UsageError(unknown("word", text, [word]))
    return bool(text)


def _scenarios(desk: Desk, _: str) -> list[str]:
    return list(desk.session.scenarios)


COMMANDS = {
    "show": Command(
        _show,
        {"show": "the whole assessment, with advice", "show site": "the file as it would be saved"},
        lambda *_: ["site"],
    ),
    "list": Command(
        _list, {"list [all]": "the rods and wires; with `all`, candidates and equipment"}, lambda *_: ["all"]
    ),
    "why": Command(
        _why,
        {"why [SYMBOL]": "how R_D, or another quantity, came about"},
        lambda desk, _: steps(desk.session.assessment.quantities),
    ),
    "compare": Command(
        _compare,
        {
            "compare [SCENARIO ...]": "side by side: as opened, the scenarios, and now",
            "compare models": "the site under every model of the zone",
        },
        lambda desk, _: ["models", *desk.session.scenarios],
    ),
    "keep": Command(_keep, {"keep SCENARIO": "keep the present state under a name"}),
    "restore": Command(
        lambda desk, text: desk.answer(desk.session.restore(whole_name(text))),
        {"restore SCENARIO": "go back to it"},
        _scenarios,
    ),
    "forget": Command(_forget, {"forget SCENARIO": "drop it"}, _scenarios),
}
