"""The commands that change the site."""

import re
from collections.abc import Iterable
from typing import Any

from fuzzyrisk.cli.advise.desk import Command, Desk
from fuzzyrisk.cli.advise.keys import choices_for, full_key, site_keys
from fuzzyrisk.cli.advise.shapes import PARTS, keywords_of, parse_entry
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


def _set(desk: Desk, text: str) -> None:
    key, value = _take_key(desk, text)
    if not value:
        choices = choices_for(key, desk.session.criteria.knowledge)
        raise UsageError(
            f"{key}: a value is required" + (f"; allowed: {', '.join(choices)}" if choices else "")
        )
    desk.answer(desk.session.set({key: typed_value(key, value)}))


def typed_value(key: str, text: str) -> Any:
    if key == "block_transformer" and yes_or_no(text) is not None:
        return yes_or_no(text)
    return parse_value(text, key)


def _unset(desk: Desk, text: str) -> None:
    key, rest = _take_key(desk, text)
    nothing_more(rest)
    desk.answer(desk.session.set({key: None}))


def _take_key(desk: Desk, text: str) -> tuple[str, str]:
    known = [key for key in site_keys(desk.session.state.whole) if " " in key and text.startswith(key)]
    if known or text.startswith(("'", '"')):
        key, rest = take_name(text, known)
    else:
        key = re.split(r"[\s=]", text, maxsplit=1)[0]
        rest = text[len(key) :].strip()
    if not key:
        raise UsageError("a key is required")
    return full_key(key), rest.removeprefix("=").strip()


def _add(desk: Desk, text: str) -> None:
    session = desk.session
    kind, rest = first_word(text)
    candidates = {candidate.name.casefold() for candidate in session.state.whole.candidates}
    if session.site.counted:
        _count(desk, text, +1)
    elif unquoted(text).casefold() in candidates:
        desk.answer(session.switch(unquoted(text), True))
    elif kind.lower() in PARTS:
        desk.answer(session.add(parse_entry(kind.lower(), rest, session.site.terminals)))
    else:
        raise UsageError(unknown("kind or candidate", text, _addable(desk)) if text else "say what to add")


def _remove(desk: Desk, text: str) -> None:
    if desk.session.site.counted:
        _count(desk, text, -1)
    else:
        desk.answer(desk.session.remove(whole_name(text)))


def _count(desk: Desk, text: str, sign: int) -> None:
    """A counted site has no names or places; only the number that stands can change."""
    counted = desk.session.site.counted
    assert counted
    found = re.fullmatch(r"(\d{1,9})? *((wire|rod|element)s?)?", text.lower())
    if not found:
        raise InputError(f"found {shown(text)}; this site only counts its elements, so give how many")
    desk.answer(desk.session.set({"counted.installed": counted.installed + sign * int(found[1] or 1)}))


def _move(desk: Desk, text: str) -> None:
    name, rest = _named(desk, text, ("to", "by", *_ENDS))
    word, after_end = first_word(rest)
    end = _ENDS.get(word.lower())
    how, amount = _to_or_by(after_end if end else rest, "to")
    if how == "by":
        desk.answer(desk.session.move(name, by=numbers(amount, 2), end=end))
    else:
        desk.answer(desk.session.move(name, to=numbers(amount, *((2, 3) if end else (2,))), end=end))


def _raise(desk: Desk, text: str, sign: int = 1) -> None:
    name, rest = _named(desk, text, ("to", "by"))
    how, amount = _to_or_by(rest, "by")
    length = numbers(amount.removesuffix(desk.session.site.units), 1)[0]
    desk.answer(
        desk.session.lift(name, to=length) if how == "to" else desk.session.lift(name, by=sign * length)
    )


def _named(desk: Desk, text: str, keywords: tuple[str, ...]) -> tuple[str, str]:
    name, rest = take_name(text, desk.names(), keywords)
    if not name:
        raise UsageError("a name is required")
    return name, rest


def _to_or_by(text: str, default: str) -> tuple[str, str]:
    given = clauses(text, ("to", "by")) or {"": ""}
    if len(given) > 1:
        raise UsageError(f"found {shown(text)}; allowed: either `to` or `by`, and then numbers")
    [(how, amount)] = given.items()
    return how or default, amount


def _undo(desk: Desk, text: str) -> None:
    nothing_more(text)
    desk.answer(desk.session.undo())


def _redo(desk: Desk, text: str) -> None:
    nothing_more(text)
    desk.answer(desk.session.redo())


def whole_name(text: str) -> str:
    if not text:
        raise UsageError("a name is required")
    return unquoted(text)


def nothing_more(text: str) -> None:
    if text:
        raise UsageError(f"found {shown(text)}; allowed: nothing more")


def _addable(desk: Desk) -> list[str]:
    return [*PARTS, *(candidate.name for candidate in desk.session.state.whole.candidates)]


def _set_offers(desk: Desk, text: str) -> Iterable[str]:
    key, knowledge = first_word(text)[0], desk.session.criteria.knowledge
    if text != key and (choices := choices_for(key, knowledge)):
        return [f"{key} {choice}" for choice in choices]
    keys = site_keys(desk.session.state.whole)
    return [key for key in keys if key.count(".") <= text.count(".")]


def _add_offers(desk: Desk, text: str) -> Iterable[str]:
    kind = first_word(text)[0]
    if text == kind or kind not in PARTS:
        return _addable(desk)
    if mast := re.match(r"(.* (between|and) )", text):
        rods = [terminal.name for terminal in desk.session.site.terminals if terminal.rod]
        if offers := [mast[1] + rod for rod in rods if (mast[1] + rod).startswith(text)]:
            return offers
    typed = text[: text.rfind(" ") + 1]
    return [typed + word for word in keywords_of(kind) if word not in typed.split()]


def _name_then(desk: Desk, text: str, *words: str) -> Iterable[str]:
    names = desk.names()
    return [*names, *(f"{name} {word}" for name in names if text.startswith(f"{name} ") for word in words)]


COMMANDS = {
    "set": Command(_set, {"set KEY VALUE": "change a key, such as `set thunder_days 40`"}, _set_offers),
    "unset": Command(_unset, {"unset KEY": "remove a key, so that its default is assumed"}, _set_offers),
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
        _add_offers,
    ),
    "remove": Command(
        _remove,
        {"remove NAME": "a mast takes its wires with it", "remove [N]": "on a counted site, N fewer"},
        _name_then,
    ),
    "move": Command(
        _move,
        {
            "move NAME to X Y | by DX DY": "masts and their wires follow each other",
            "move NAME start|end to X Y [Z] | by DX DY": "one end of a wire or a conductor",
        },
        lambda desk, text: _name_then(desk, text, "to", "by", "start to", "start by", "end to", "end by"),
    ),
    "raise": Command(
        _raise,
        {"raise NAME [by] DH | to H": "change the height of its top"},
        lambda desk, text: _name_then(desk, text, "to", "by"),
    ),
    "lower": Command(
        lambda desk, text: _raise(desk, text, -1),
        {"lower NAME [by] DH | to H": "the same, downwards"},
        lambda desk, text: _name_then(desk, text, "to", "by"),
    ),
    "off": Command(
        lambda desk, text: desk.answer(desk.session.switch(whole_name(text), False)),
        {"off NAME": "take a rod or a wire out of service"},
        lambda desk, _: [terminal.name for terminal in desk.session.site.terminals],
    ),
    "on": Command(
        lambda desk, text: desk.answer(desk.session.switch(whole_name(text), True)),
        {"on NAME": "put it back"},
        lambda desk, _: [terminal.name for terminal in desk.session.state.off],
    ),
    "undo": Command(_undo, {"undo": "take back the last change"}),
    "redo": Command(_redo, {"redo": "make it again"}),
}
