"""The commands that change the site."""

import re
from collections.abc import Iterable
from typing import Any

from fuzzyrisk.cli.advise.keys import choices_for, full_key, site_keys
from fuzzyrisk.cli.advise.shapes import PARTS, keywords_of, parse_entry
from fuzzyrisk.cli.advise.shell import Command, Shell
from fuzzyrisk.cli.advise.words import (
    UsageError,
    clauses,
    first_word,
    numbers,
    take_name,
    unquoted,
    yes_or_no,
)
from fuzzyrisk.core.errors import InputError, shown, unknown
from fuzzyrisk.io.settings import parse_value

_ENDS = {"start": "from", "end": "to"}


def _set(shell: Shell, text: str) -> None:
    key, value = _take_key(shell, text)
    if not value:
        choices = choices_for(key, shell.session.criteria.knowledge)
        raise UsageError(
            f"{key}: a value is required" + (f"; allowed: {', '.join(choices)}" if choices else "")
        )
    shell.answer(shell.session.set({key: typed_value(key, value)}))


def typed_value(key: str, text: str) -> Any:
    """The value that typed text stands for, read as YAML. `block_transformer` also takes yes and no."""
    if key == "block_transformer" and yes_or_no(text) is not None:
        return yes_or_no(text)
    return parse_value(text, key)


def _unset(shell: Shell, text: str) -> None:
    key, rest = _take_key(shell, text)
    nothing_more(rest)
    shell.answer(shell.session.set({key: None}))


def _take_key(shell: Shell, text: str) -> tuple[str, str]:
    known = [key for key in site_keys(shell.session.state.whole) if " " in key and text.startswith(key)]
    if known or text.startswith(("'", '"')):
        key, rest = take_name(text, known)
    else:
        key = re.split(r"[\s=]", text, maxsplit=1)[0]
        rest = text[len(key) :].strip()
    if not key:
        raise UsageError("a key is required")
    return full_key(key), rest.removeprefix("=").strip()


def _add(shell: Shell, text: str) -> None:
    session = shell.session
    kind, rest = first_word(text)
    candidates = {candidate.name.casefold() for candidate in session.state.whole.candidates}
    if session.site.counted:
        _count(shell, text, +1)
    elif unquoted(text).casefold() in candidates:
        shell.answer(session.switch(unquoted(text), True))
    elif kind.lower() in PARTS:
        shell.answer(session.add(parse_entry(kind.lower(), rest, session.site.terminals)))
    else:
        raise UsageError(
            unknown("kind or candidate", text, _addable(shell))
            if text
            else "name a kind of object, or a candidate, to add"
        )


def _remove(shell: Shell, text: str) -> None:
    if shell.session.site.counted:
        _count(shell, text, -1)
    else:
        shell.answer(shell.session.remove(whole_name(text)))


def _count(shell: Shell, text: str, sign: int) -> None:
    """A counted site has no names or places; only the number that stands can change."""
    counted = shell.session.site.counted
    assert counted
    found = re.fullmatch(r"(\d{1,9})? *((wire|rod|element)s?)?", text.lower())
    if not found:
        raise InputError(
            f"found {shown(text)}; this site has no layout and only counts its rods and wires, so give a number"
        )
    shell.answer(shell.session.set({"counted.installed": counted.installed + sign * int(found[1] or 1)}))


def _move(shell: Shell, text: str) -> None:
    name, rest = _named(shell, text, ("to", "by", *_ENDS))
    word, after_end = first_word(rest)
    end = _ENDS.get(word.lower())
    how, amount = _to_or_by(after_end if end else rest, "to")
    if how == "by":
        shell.answer(shell.session.move(name, by=numbers(amount, 2), end=end))
    else:
        shell.answer(shell.session.move(name, to=numbers(amount, *((2, 3) if end else (2,))), end=end))


def _raise(shell: Shell, text: str, sign: int = 1) -> None:
    name, rest = _named(shell, text, ("to", "by"))
    how, amount = _to_or_by(rest, "by")
    length = numbers(amount.removesuffix(shell.session.site.units), 1)[0]
    shell.answer(
        shell.session.lift(name, to=length) if how == "to" else shell.session.lift(name, by=sign * length)
    )


def _named(shell: Shell, text: str, keywords: tuple[str, ...]) -> tuple[str, str]:
    name, rest = take_name(text, shell.names(), keywords)
    if not name:
        raise UsageError("a name is required")
    return name, rest


def _to_or_by(text: str, default: str) -> tuple[str, str]:
    given = clauses(text, ("to", "by")) or {"": ""}
    if len(given) > 1:
        raise UsageError(f"found {shown(text)}; allowed: either `to` or `by`, and then numbers")
    [(how, amount)] = given.items()
    return how or default, amount


def _undo(shell: Shell, text: str) -> None:
    nothing_more(text)
    shell.answer(shell.session.undo())


def _redo(shell: Shell, text: str) -> None:
    nothing_more(text)
    shell.answer(shell.session.redo())


def whole_name(text: str) -> str:
    """The rest of a line as one name, without its quotes. An empty name is refused."""
    if not text:
        raise UsageError("a name is required")
    return unquoted(text)


def nothing_more(text: str) -> None:
    """Refuse any text that is left over after a command's last argument."""
    if text:
        raise UsageError(f"found {shown(text)}; allowed: nothing more")


def _addable(shell: Shell) -> list[str]:
    return [*PARTS, *(candidate.name for candidate in shell.session.state.whole.candidates)]


def _set_completions(shell: Shell, text: str) -> Iterable[str]:
    key, knowledge = first_word(text)[0], shell.session.criteria.knowledge
    if text != key and (choices := choices_for(key, knowledge)):
        return [f"{key} {choice}" for choice in choices]
    keys = site_keys(shell.session.state.whole)
    return [key for key in keys if key.count(".") <= text.count(".")]


def _add_completions(shell: Shell, text: str) -> Iterable[str]:
    kind = first_word(text)[0]
    if text == kind or kind not in PARTS:
        return _addable(shell)
    if mast := re.match(r"(.* (between|and) )", text):
        rods = [terminal.name for terminal in shell.session.site.terminals if terminal.rod]
        if completions := [mast[1] + rod for rod in rods if (mast[1] + rod).startswith(text)]:
            return completions
    typed = text[: text.rfind(" ") + 1]
    return [typed + word for word in keywords_of(kind) if word not in typed.split()]


def _name_then(shell: Shell, text: str, *words: str) -> Iterable[str]:
    names = shell.names()
    return [*names, *(f"{name} {word}" for name in names if text.startswith(f"{name} ") for word in words)]


COMMANDS = {
    "set": Command(_set, {"set KEY VALUE": "change a key, such as `set thunder_days 40`"}, _set_completions),
    "unset": Command(_unset, {"unset KEY": "remove a key, so that its default is assumed"}, _set_completions),
    "add": Command(
        _add,
        {
            "add rod [NAME] at X Y height H": "put up a rod",
            "add wire [NAME] from X Y Z to X Y Z [sag S]": "string a shield wire",
            "add wire [NAME] between ROD and ROD [sag S]": "hang it from the tips of two rods",
            "add CANDIDATE": "build a candidate of the site file",
            "add box [NAME] min X Y Z max X Y Z": "add equipment",
            "add conductor [NAME] from X Y Z to X Y Z": "add a bus",
            "add point [NAME] at X Y Z": "add a point to protect",
            "add [N]": "on a counted site, install N more elements",
        },
        _add_completions,
    ),
    "remove": Command(
        _remove,
        {
            "remove NAME": "remove it; the wires that hang from a mast go too",
            "remove [N]": "on a counted site, remove N elements",
        },
        _name_then,
    ),
    "move": Command(
        _move,
        {
            "move NAME to X Y | by DX DY": "move it in plan; a mast and its wires move together",
            "move NAME start|end to X Y [Z] | by DX DY": "move one end of a wire or a conductor",
        },
        lambda shell, text: _name_then(shell, text, "to", "by", "start to", "start by", "end to", "end by"),
    ),
    "raise": Command(
        _raise,
        {"raise NAME [by] DH | to H": "change the height of its top"},
        lambda shell, text: _name_then(shell, text, "to", "by"),
    ),
    "lower": Command(
        lambda shell, text: _raise(shell, text, -1),
        {"lower NAME [by] DH | to H": "the same, downwards"},
        lambda shell, text: _name_then(shell, text, "to", "by"),
    ),
    "off": Command(
        lambda shell, text: shell.answer(shell.session.switch(whole_name(text), False)),
        {"off NAME": "take a rod or a wire out of service"},
        lambda shell, _: [terminal.name for terminal in shell.session.site.terminals],
    ),
    "on": Command(
        lambda shell, text: shell.answer(shell.session.switch(whole_name(text), True)),
        {"on NAME": "put a rod or a wire back in service"},
        lambda shell, _: [terminal.name for terminal in shell.session.state.off],
    ),
    "undo": Command(_undo, {"undo": "take back the last change"}),
    "redo": Command(_redo, {"redo": "repeat the change that was last undone"}),
}
