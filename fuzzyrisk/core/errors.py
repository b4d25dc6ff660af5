"""Bad input, with its place."""

import warnings
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, TypeVar

T = TypeVar("T")
KeyPath = tuple[str | int, ...]
_collected: ContextVar[list[str] | None] = ContextVar("warnings", default=None)
_muted = ContextVar("muted", default=False)


@dataclass(frozen=True)
class Fault:
    """One thing wrong with an input: what was found, what is allowed, and where."""

    message: str
    path: KeyPath = ()
    file: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        return ": ".join(part for part in (place, dotted(self.path), self.message) if part)


class InputError(ValueError):
    """Every fault that was found in an input."""

    def __init__(self, *faults: Fault | str) -> None:
        self.faults = tuple(Fault(fault) if isinstance(fault, str) else fault for fault in faults)
        super().__init__(*self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))

    @classmethod
    def by_line(cls, faults: Iterable[Fault]) -> "InputError":
        """The error for these faults of one file, each once, in the order of their lines."""
        return cls(*sorted(dict.fromkeys(faults), key=lambda fault: fault.line or 0))


class InputWarning(UserWarning):
    """An input was read in a way that its author should confirm."""


def warn(fault: Fault) -> None:
    """Report, as an InputWarning, what does not stop the reading."""
    if _muted.get():
        return
    if (collected := _collected.get()) is not None:
        collected.append(str(fault))
    warnings.warn(str(fault), InputWarning, stacklevel=3)


def also_on(lines: Iterable[object], what: str = "line") -> str:
    """The end of a warning that also holds for further lines, such as " (also on lines 4, 9)", or nothing."""
    others = list(map(str, lines))
    more = f" and {len(others) - 10} more" if len(others) > 10 else ""
    return f" (also on {what}{'s' * (len(others) > 1)} {', '.join(others[:10])}{more})" if others else ""


@contextmanager
def setting(variable: ContextVar[Any], value: T) -> Iterator[T]:
    """Give a context variable this value within the block, and its earlier one afterwards."""
    token = variable.set(value)
    try:
        yield value
    finally:
        variable.reset(token)


def collecting_warnings() -> AbstractContextManager[list[str]]:
    """A list that gets the text of each warning given within the block, so that a result can repeat them."""
    return setting(_collected, [])


def muting_warnings() -> AbstractContextManager[object]:
    """Drop the warnings given within the block. It is for reading a file a second time."""
    return setting(_muted, True)


def dotted(path: KeyPath) -> str:
    """A key path as users see it: `equipment[2].box.min`."""
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in path).removeprefix(".")


def nearest(word: str, choices: Iterable[str]) -> str | None:
    """The choice that `word` most likely misspells."""
    by_folded = {choice.casefold(): choice for choice in choices}
    close = get_close_matches(word.casefold()[:100], by_folded, n=1)
    return by_folded[close[0]] if close else None


def unknown(what: str, word: str, choices: Iterable[str]) -> str:
    """The message for a word that is not among its choices."""
    allowed = list(choices)
    if guess := nearest(word, allowed):
        return f"unknown {what} {shown(word)}; did you mean {guess!r}?"
    names = ", ".join(allowed[:40]) + (", ..." if len(allowed) > 40 else "")
    return f"unknown {what} {shown(word)}; allowed: {names or 'none'}"


def listed(words: Iterable[str]) -> str:
    """A user's words in quotation marks, with commas between them. Only the first twelve are named."""
    first = list(words)
    return ", ".join(map(shown, first[:12])) + (", ..." if len(first) > 12 else "")


def shown(value: object) -> str:
    """A user's value, short enough for a message."""
    text = "nothing" if value is None else str(value).lower() if isinstance(value, bool) else repr(value)
    return text if len(text) <= 60 else text[:57] + "..."
