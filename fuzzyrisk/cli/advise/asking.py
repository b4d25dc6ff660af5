"""The commands that look at the site, and those that keep scenarios."""

import typer

from fuzzyrisk.cli.advise.changing import whole_name
from fuzzyrisk.cli.advise.shell import Command, Shell
from fuzzyrisk.cli.advise.words import UsageError, take_name
from fuzzyrisk.core.derivation import steps
from fuzzyrisk.core.errors import InputError, unknown
from fuzzyrisk.report.page import Paragraph, printable
from fuzzyrisk.report.terminal import progress
from fuzzyrisk.session.view import comparison_blocks, layout_blocks
from fuzzyrisk.studies.substation.advice.advising import advise
from fuzzyrisk.studies.substation.advice.files import load_advice_rules
from fuzzyrisk.studies.substation.comparison import compare_models
from fuzzyrisk.studies.substation.view.advice import advice_blocks
from fuzzyrisk.studies.substation.view.assessment import assessment_page
from fuzzyrisk.studies.substation.view.comparison import comparison_page
from fuzzyrisk.studies.substation.view.explanation import explanation_page


def _show(shell: Shell, text: str) -> None:
    session = shell.session
    if _has_word(text, "site"):
        typer.echo("\n".join(map(printable, shell.files.text_of(session.site).splitlines())))
    else:
        with progress("Trying remedies"):
            advice = advice_blocks(advise(session.assessment, load_advice_rules(shell.rules)))
        shell.dialogue.show(*assessment_page(session.assessment, advice).blocks, title=session.site.title)


def _why(shell: Shell, text: str) -> None:
    with progress("Explaining"):
        page = explanation_page(shell.session.assessment, text or "R_D")
    shell.dialogue.show(*page.blocks)


def _list(shell: Shell, text: str) -> None:
    shell.dialogue.show(*layout_blocks(shell.session.state, everything=_has_word(text, "all")))


def _compare(shell: Shell, text: str) -> None:
    session = shell.session
    if text.lower() == "models":
        with progress("Comparing") as show:
            results = compare_models(session.site, session.criteria, show)
        shell.dialogue.show(*comparison_page(session.site, results).blocks)
        return
    states = [] if text else [("Opened", session.opened), *session.scenarios.items()]
    while text:
        name, rest = take_name(text, session.scenarios)
        states.append((name or text, session.scenario(name or text)))
        text = rest
    shell.dialogue.show(*comparison_blocks([*states, ("Now", session.state)]))


def _keep(shell: Shell, text: str) -> None:
    name = whole_name(text)
    if name.lower() == "models":
        raise InputError(
            "a scenario cannot be called `models`, because `compare models` is a command; choose another name"
        )
    replaced = " in place of the earlier one" if name in shell.session.scenarios else ""
    shell.session.keep(name)
    shell.dialogue.show(Paragraph(f"Kept as the scenario {name}{replaced}. `compare` shows it."))


def _forget(shell: Shell, text: str) -> None:
    shell.session.forget(name := whole_name(text))
    shell.dialogue.show(Paragraph(f"Forgot the scenario {name}."))


def _has_word(text: str, word: str) -> bool:
    if text and text.lower() != word:
        raise UsageError(unknown("word", text, [word]))
    return bool(text)


def _scenarios(shell: Shell, _: str) -> list[str]:
    return list(shell.session.scenarios)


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
        lambda shell, _: steps(shell.session.assessment.quantities),
    ),
    "compare": Command(
        _compare,
        {
            "compare [SCENARIO ...]": "compare the site as opened, the scenarios, and the present state",
            "compare models": "assess the site under every shielding model",
        },
        lambda shell, _: ["models", *shell.session.scenarios],
    ),
    "keep": Command(_keep, {"keep SCENARIO": "keep the present state under a name"}),
    "restore": Command(
        lambda shell, text: shell.answer(shell.session.restore(whole_name(text))),
        {"restore SCENARIO": "go back to a scenario"},
        _scenarios,
    ),
    "forget": Command(_forget, {"forget SCENARIO": "delete a scenario"}, _scenarios),
}
