"""What each terminal is needed for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags
from fuzzyrisk.shielding.clearance import nearby
from fuzzyrisk.shielding.cover import Method
from fuzzyrisk.shielding.shapes import Terminal
from fuzzyrisk.shielding.supports import losses, ties


@dataclass(frozen=True)
class Loss:
    """The failure of one element.

    `lost` names that element and the wires that fall with it, and `exposed` the pieces that lose their protection.
    """

    lost: tuple[str, ...]
    exposed: tuple[str, ...]


def influence(method: Method, terminals: Sequence[Terminal]) -> Flags:
    """Whether each terminal (columns) can matter to each piece (rows)."""
    return nearby(
        method.pieces, terminals, np.array([method.influence_m(terminal) for terminal in terminals])
    )


def single_losses(
    method: Method, terminals: Sequence[Terminal], protected: Flags, among: Flags | None = None
) -> Iterator[Loss]:
    """Each failure of one element that exposes a piece which is `protected` now.

    With `among`, only those failures count that bring down one of the flagged terminals.
    """
    matters = influence(method, terminals) & protected[:, None]
    for group in losses(terminals):
        if among is not None and not among[group].any():
            continue
        if exposed := _exposed_without(method, terminals, group, matters[:, group]):
            yield Loss(tuple(terminals[i].name for i in group), tuple(method.pieces[i].name for i in exposed))


def redundant(method: Method, terminals: Sequence[Terminal], among: int) -> list[str]:
    """Those of the first `among` terminals that can all go at once from a fully covered site.

    A rod that holds a wire which stays, stays too.
    """
    matters, tied = influence(method, terminals), ties(terminals)
    gone: list[int] = []
    for index in sorted(range(among), key=lambda index: terminals[index].rod is not None):
        if any(tie.mast == index and tie.wire not in gone for tie in tied):
            continue
        if not _exposed_without(method, terminals, [*gone, index], matters[:, [index]]):
            gone.append(index)
    return [terminals[index].name for index in sorted(gone)]


def _exposed_without(
    method: Method, terminals: Sequence[Terminal], gone: list[int], matters: Flags
) -> list[int]:
    affected = np.flatnonzero(matters.any(axis=1))
    if not len(affected):
        return []
    rest = [terminal for index, terminal in enumerate(terminals) if index not in gone]
    return list(affected[~method.protects(rest, affected.tolist())].tolist())
