"""Rows of a set-cover problem: each flags the elements of which at least one must be chosen."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from fuzzyrisk.core.arrays import Flags


def row_keys(rows: Flags) -> NDArray[Any]:
    """One sortable value for each row, equal for equal rows."""
    words = _words(rows)
    return words[:, 0] if words.shape[1] == 1 else words.view(f"V{8 * words.shape[1]}")[:, 0]


def minimal_rows(rows: Flags) -> Flags:
    """The rows that contain no other. Whoever meets these meets them all."""
    rows = rows[np.unique(row_keys(rows), return_index=True)[1]]
    rows = rows[np.argsort(rows.sum(axis=1), kind="stable")]
    words = np.ascontiguousarray(_words(rows).T)
    needed = np.ones(len(rows), bool)
    for index in range(len(rows)):
        if needed[index]:
            own = words[:, index]
            used = np.flatnonzero(own)
            needed[index + 1 :] &= (~words[used, index + 1 :] & own[used, None]).any(axis=0)
    return rows[needed]


def _words(rows: Flags) -> NDArray[np.uint64]:
    packed = np.zeros((len(rows), 8 * (rows.shape[1] // 64 + 1)), np.uint8)
    packed[:, : (rows.shape[1] + 7) // 8] = np.packbits(rows, axis=1)
    return packed.view(np.uint64)


def runs(flags: Flags) -> list[list[int]]:
    """The start and the end of each run of true flags."""
    return list(np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2).tolist())
