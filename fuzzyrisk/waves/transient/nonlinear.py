"""Arresters, ionised footings and flashovers. Arrays have a row for each element and a column for each stroke.

The linear network is seen from these elements as open-circuit voltages behind a Thevenin resistance, so each
step is solved exactly, without iteration.
"""

from collections.abc import Sequence

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.waves.transient.network import Insulation, Leader, Varistor, VoltTime

_FAR_KA = 1e9


class Varistors:
    """The arresters and ionised footings of a batch, with the state of their spark gaps."""

    def __init__(self, varistors: Sequence[Varistor], thevenin_ohm: Floats, strokes: int) -> None:
        self._load_lines = [_load_line(*each) for each in zip(varistors, thevenin_ohm, strict=True)]
        self._sparkover_kv = np.array([varistor.sparkover_kv for varistor in varistors]).reshape(-1, 1)
        self._fired = np.zeros((len(varistors), strokes), dtype=bool)

    def currents_ka(self, open_kv: Floats) -> Floats:
        """The current that each draws at these open-circuit voltages. A gap that has fired stays conducting."""
        size_kv = np.abs(open_kv)
        currents = np.empty_like(open_kv)
        for row, load_line in enumerate(self._load_lines):
            currents[row] = np.interp(size_kv[row], *load_line)
        if np.count_nonzero(self._fired) < self._fired.size:
            self._fired |= size_kv >= self._sparkover_kv
            currents *= self._fired
        return np.asarray(np.copysign(currents, open_kv, out=currents))

    def keep(self, strokes: Flags) -> None:
        """Drop the state of all other strokes."""
        self._fired = self._fired[:, strokes]


def _load_line(varistor: Varistor, thevenin_ohm: float) -> tuple[Floats, Floats]:
    """The current against the open-circuit voltage."""
    currents, voltages = varistor.currents_ka, varistor.voltages_kv
    slope_ohm = (voltages[-1] - voltages[-2]) / (currents[-1] - currents[-2])
    currents_ka = np.array([*currents, currents[-1] + _FAR_KA])
    return np.array([*voltages, voltages[-1] + slope_ohm * _FAR_KA]) + thevenin_ohm * currents_ka, currents_ka


class Arcs:
    """Short circuits across insulation. Several on one tower share their currents."""

    def __init__(self, thevenin_ohm: Floats, strokes: int) -> None:
        self._thevenin_ohm = thevenin_ohm
        self._admittance = np.zeros((*thevenin_ohm.shape, strokes))

    def strike(self, burning: Flags, strokes: Flags) -> None:
        """Set which arcs are `burning` in the chosen strokes."""
        lit = burning[:, strokes].T
        both = lit[:, :, None] & lit[:, None, :]
        resistance = np.where(both, self._thevenin_ohm, np.eye(len(burning)))
        self._admittance[:, :, strokes] = np.moveaxis(np.linalg.inv(resistance) * both, 0, -1)

    def currents_ka(self, open_kv: Floats) -> Floats:
        """The currents that bring the voltage across every burning arc to zero."""
        return np.asarray(np.einsum("ijs,js->is", self._admittance, open_kv))

    def keep(self, strokes: Flags) -> None:
        """Drop the state of all other strokes."""
        self._admittance = np.ascontiguousarray(self._admittance[:, :, strokes])


class Stress:
    """How near each insulation has come to failing, which it does at 1.

    It is the largest ratio of voltage to volt-time curve so far, or the share of the gap that a leader spans.
    """

    def __init__(
        self, insulation: Sequence[Insulation], arrival_us: Floats, time_us: Floats, operating_kv: Floats
    ) -> None:
        self._step_us = time_us[1]
        self._per_kv = np.zeros((len(time_us), len(insulation), 1))
        leaders: dict[int, Leader] = {}
        for row, each in enumerate(insulation):
            if isinstance(each.strength, VoltTime):
                elapsed_us = np.maximum(time_us - arrival_us[list(each.nodes)].min(), self._step_us)
                self._per_kv[:, row, 0] = 1 / each.strength.strength_kv(elapsed_us)
            else:
                leaders[row] = each.strength
        self.level: Floats = np.abs(operating_kv) * self._per_kv.max(axis=0)
        self._leader_rows = np.array(list(leaders), dtype=np.intp)
        constants = [(law.gap, law.speed_m2_per_kv2_us, law.onset_kv_per_m) for law in leaders.values()]
        self._gap, self._speed, self._onset = np.reshape(constants, (-1, 3)).T[:, :, None]

    def advance(self, step: int, voltage_kv: Floats) -> None:
        """Raise each `level` for the voltage across that insulation during one time step."""
        ratio = np.abs(voltage_kv)
        ratio *= self._per_kv[step]
        np.maximum(self.level, ratio, out=self.level)
        if len(self._leader_rows):
            spanned, voltage = self.level[self._leader_rows], np.abs(voltage_kv[self._leader_rows])
            field = voltage / (self._gap * np.maximum(1 - spanned, 1e-9))
            growth = self._step_us * self._speed * voltage * np.maximum(field - self._onset, 0) / self._gap
            self.level[self._leader_rows] = np.minimum(spanned + growth, 1)

    def keep(self, strokes: Flags) -> None:
        """Drop the state of all other strokes."""
        self.level = np.ascontiguousarray(self.level[:, strokes])
