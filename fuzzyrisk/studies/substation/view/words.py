"""Rods and wires in words."""

from collections.abc import Callable

from fuzzyrisk.core.language import plain, say
from fuzzyrisk.shielding.shapes import Terminal

Translate = Callable[[str], str]
"""Puts one of our sentences into the language of a picture."""


def position(element: Terminal) -> str:
    """Where a rod or wire is, in the unit of its file."""
    if element.rod:
        x, y = element.rod.at
        text = say("at ({x}, {y}), tip at {height}", x=plain(x), y=plain(y), height=plain(element.rod.height))
        return (
            say("{text}, foot at {base}", text=text, base=plain(element.rod.base))
            if element.rod.base
            else text
        )
    assert element.wire
    start, end = (", ".join(map(plain, point)) for point in (element.wire.start, element.wire.end))
    return say("({start}) to ({end}), sag {sag}", start=start, end=end, sag=plain(element.wire.sag))
