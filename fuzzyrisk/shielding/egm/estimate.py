"""A quick bound above one piece's coverage, from a pool of leader positions."""

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.shielding.rows import row_keys


class Estimate:
    """Positions that the same elements capture are merged, with the union of the samples that they reach."""

    def __init__(self, samples: Floats, radii: Floats, element_count: int) -> None:
        self.samples, self.radii = samples, radii
        self.captured_by = np.zeros((0, element_count), bool)
        self.reaches = np.zeros((0, len(samples)), bool)
        self._known: dict[bytes, tuple[float, Floats]] = {}

    def learn(self, positions: Floats, captured_by: Flags) -> None:
        """Add leader positions (3 × n) to the pool, each with a row that flags the elements which capture it."""
        if not len(captured_by):
            return
        leaders, samples = positions.T - self.samples[0], self.samples - self.samples[0]
        squared = (leaders**2).sum(axis=1)[:, None] - 2 * leaders @ samples.T + (samples**2).sum(axis=1)
        reaches = np.concatenate([self.reaches, squared <= self.radii**2 + 1e-6])
        captured_by = np.concatenate([self.captured_by, captured_by])
        keys = row_keys(captured_by)
        order = np.argsort(keys)
        _, starts = np.unique(keys[order], return_index=True)
        merged = np.bitwise_or.reduceat(np.packbits(reaches[order], axis=1), starts, axis=0)
        self.captured_by = captured_by[order[starts]]
        self.reaches = np.unpackbits(merged, axis=1, count=len(self.samples)).view(bool)
        self._known.clear()

    def shares(self, chosen: Flags) -> tuple[float, Floats]:
        """The protected share, and the same with each element toggled."""
        key = chosen.tobytes()
        if key not in self._known:
            captors = self.captured_by[:, chosen].sum(axis=1)
            free, single = captors == 0, captors == 1
            exposed = self.reaches[free].any(axis=0)
            toggled = _any_product(~self.captured_by[free], self.reaches[free])
            toggled[chosen] = exposed | _any_product(
                self.captured_by[single][:, chosen], self.reaches[single]
            )
            self._known[key] = (1 - float(exposed.mean()), 1 - toggled.mean(axis=1))
        return self._known[key]


def _any_product(left: Flags, right: Flags) -> Flags:
    """For each column of `left` and of `right`: whether some row has both."""
    return np.asarray(left.T.astype(np.float32) @ right.astype(np.float32) > 0)
