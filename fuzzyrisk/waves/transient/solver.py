"""Many strokes on one network, stepped through time together."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csr_array

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.waves.transient.network import EARTH, Network, Strokes, stroke_current_ka
from fuzzyrisk.waves.transient.nodal import NodalEquations, Pair
from fuzzyrisk.waves.transient.nonlinear import Arcs, Stress, Varistors

_BATCH = 512  # more would leave the processor's cache
_STEPS_BETWEEN_REVIEWS = 50
_STEPS_PREPARED = 25
_LONGEST_TAIL_US = 100
_QUIET_US = 3
_GROWTH = 1.001


@dataclass(frozen=True)
class Waves:
    """Voltages against time, with the power-frequency part included. The last axis is the stroke."""

    time_us: Floats
    voltage_kv: Floats
    """By time and probe."""
    failure_us: Floats
    """When each insulation failed, or infinity."""


def trace(
    network: Network,
    strokes: Strokes,
    probes: Sequence[Pair],
    step_us: float,
    duration_us: float | None = None,
) -> Waves:
    """The voltage across each pair of nodes. With no duration, it is followed until no peak grows."""
    run = _Run(network, strokes, probes, step_us, duration_us)
    voltages = []
    failure_us = np.full(run.stress.level.shape, np.inf)
    for step, time_us in enumerate(run.time_us):
        voltages.append(run.advance(step).copy())  # a view would keep all of the step's results alive
        failure_us[(run.stress.level >= 1) & (failure_us > time_us)] = time_us
        if duration_us is None and step % _STEPS_BETWEEN_REVIEWS == 0 and run.settled(time_us).all():
            break
    return Waves(run.time_us[: len(voltages)], np.array(voltages), failure_us)


def failures(network: Network, strokes: Strokes, parts: Sequence[str], step_us: float) -> Flags:
    """Whether each stroke breaks the insulation of each part, by part and stroke."""
    failed = np.zeros((len(parts), len(strokes.peak_ka)), dtype=bool)
    by_front = np.argsort(strokes.front_us)  # like strokes end at like times
    for batch in np.array_split(by_front, -(-len(by_front) // _BATCH)) if len(by_front) else ():
        chosen = replace(
            strokes,
            peak_ka=strokes.peak_ka[batch],
            front_us=strokes.front_us[batch],
            phase_kv=strokes.phase_kv[:, batch],
        )
        failed[:, batch] = _batch_failures(network, chosen, parts, step_us)
    return failed


def _batch_failures(network: Network, strokes: Strokes, parts: Sequence[str], step_us: float) -> Flags:
    run = _Run(network, strokes, (), step_us, None)
    members = np.array([[each.part == part for each in network.insulation] for part in parts])
    failed = np.zeros((len(parts), len(strokes.peak_ka)), dtype=bool)
    running = np.arange(len(strokes.peak_ka))
    for step, time_us in enumerate(run.time_us):
        run.advance(step)
        if step % _STEPS_BETWEEN_REVIEWS == 0 or step == len(run.time_us) - 1:
            failed[:, running] = members @ (run.stress.level >= 1)
            undecided = ~(failed[:, running].all(axis=0) | run.settled(time_us))
            if not undecided.any():
                break
            if undecided.mean() < 0.85:
                run.keep(undecided)
                running = running[undecided]
    return failed


class _Run:
    """The state of a batch. Every array's last axis is the stroke."""

    def __init__(
        self,
        network: Network,
        strokes: Strokes,
        probes: Sequence[Pair],
        step_us: float,
        duration_us: float | None,
    ) -> None:
        count = len(strokes.peak_ka)
        self._shorting = np.flatnonzero([each.shorts for each in network.insulation])
        self._first_probe = len(network.insulation)
        branches = [(each.node, EARTH) for each in network.varistors]
        branches += [each.nodes for each in network.insulation if each.shorts]
        watched = [*(each.nodes for each in network.insulation), *probes]
        nodal = NodalEquations(network, strokes, branches, step_us)
        arrival_us = nodal.arrival_us()
        self._crossing_us = arrival_us[np.isfinite(arrival_us)].max()
        longest_us = strokes.front_us.max() + _LONGEST_TAIL_US + 4 * self._crossing_us
        self.time_us = step_us * np.arange(round((duration_us or longest_us) / step_us) + 1.0)

        self._ports, self._first_arc = nodal.ports, len(network.varistors)
        across_branches = nodal.voltages(branches)
        # Few ports feed the branches, so a dense product over just those is quicker than a sparse one.
        to_open = _sparse(across_branches[:, : nodal.ports + 1])
        self._feeding = np.unique(to_open.indices).astype(np.intp)
        self._to_open = to_open.toarray()[:, self._feeding]
        self._to_results = _sparse(np.vstack([nodal.departing_waves(), nodal.voltages(watched)]))
        thevenin_ohm = -across_branches[:, nodal.ports + 1 :]
        _refuse_coupled_varistors(thevenin_ohm, self._first_arc)
        self._varistors = Varistors(network.varistors, thevenin_ohm.diagonal()[: self._first_arc], count)
        self._arcs = Arcs(thevenin_ohm[self._first_arc :, self._first_arc :], count)

        # Each port has a ring of rows, as long as its delay.
        self._delays = nodal.delay_steps
        self._ring_starts = np.cumsum(self._delays) - self._delays
        self._travelling = np.zeros((self._delays.sum(), count))
        self._injected = np.zeros((nodal.ports + 1 + len(branches), count))
        self._half_value_us = strokes.half_value_us
        self._peak_ka, self._front_us = strokes.peak_ka, strokes.front_us
        self._branch_operating_kv = nodal.operating_kv(branches, strokes.phase_kv)
        self._watched_operating_kv = nodal.operating_kv(watched, strokes.phase_kv)
        operating_kv = self._watched_operating_kv[: len(network.insulation)]
        self.stress = Stress(network.insulation, arrival_us, self.time_us, operating_kv)
        self._burning = np.zeros((len(self._shorting), count), dtype=bool)
        self._probe_peak_kv = np.zeros((len(probes), count))
        self._reviewed = np.zeros((len(watched), count))
        self._active_us = strokes.front_us + self._crossing_us

    def advance(self, step: int) -> Floats:
        """Solve one instant, and return the probes' voltages."""
        ports, injected = self._ports, self._injected
        if (ahead := step % _STEPS_PREPARED) == 0:
            self._prepare(step)
        rows = self._ring_rows[ahead]
        self._travelling.take(rows, axis=0, out=injected[:ports], mode="clip")
        injected[ports] = self._current_ka[ahead]
        if len(self._branch_operating_kv):
            self._solve_branches()
        results: Floats = self._to_results @ injected
        self._travelling[rows] = results[:ports]
        watched_kv, first_probe = results[ports:], self._first_probe
        watched_kv += self._watched_operating_kv
        self.stress.advance(step, watched_kv[:first_probe])
        if len(self._probe_peak_kv):
            np.maximum(self._probe_peak_kv, np.abs(watched_kv[first_probe:]), out=self._probe_peak_kv)
        if len(self._burning):
            self._light_arcs()
        return watched_kv[first_probe:]

    def settled(self, time_us: float) -> Flags:
        """The strokes in which nothing has grown for a round trip of the network, and a little more."""
        levels = np.vstack([self.stress.level, self._probe_peak_kv])
        grown = levels > _GROWTH * self._reviewed
        self._reviewed[grown] = levels[grown]
        self._active_us = np.maximum(self._active_us, time_us * grown.any(axis=0))
        return np.asarray(time_us > self._active_us + _QUIET_US + 2 * self._crossing_us)

    def keep(self, strokes: Flags) -> None:
        """Drop the other strokes, which are decided."""
        for name in _BY_STROKE:
            setattr(self, name, np.ascontiguousarray(getattr(self, name)[..., strokes]))
        for part in (self._varistors, self._arcs, self.stress):
            part.keep(strokes)

    def _prepare(self, step: int) -> None:
        """Work out for the coming steps what no voltage affects. Much of a step's cost is in numpy's calls."""
        steps = np.arange(step, min(step + _STEPS_PREPARED, len(self.time_us)))[:, None]
        self._ring_rows = self._ring_starts + steps % self._delays
        time_us = self.time_us[steps]
        self._current_ka = stroke_current_ka(time_us, self._peak_ka, self._front_us, self._half_value_us)

    def _solve_branches(self) -> None:
        first, first_arc = self._ports + 1, self._first_arc
        open_kv = self._to_open @ self._injected.take(self._feeding, axis=0) + self._branch_operating_kv
        if first_arc:
            self._injected[first : first + first_arc] = self._varistors.currents_ka(open_kv[:first_arc])
        if np.count_nonzero(self._burning):
            self._injected[first + first_arc :] = self._arcs.currents_ka(open_kv[first_arc:])

    def _light_arcs(self) -> None:
        burning = self.stress.level.take(self._shorting, axis=0) >= 1
        if np.count_nonzero(burning) > np.count_nonzero(self._burning):  # an arc never goes out
            self._arcs.strike(burning, (burning != self._burning).any(axis=0))
            self._burning = burning


_BY_STROKE = (
    "_travelling", "_injected", "_peak_ka", "_front_us", "_branch_operating_kv", "_watched_operating_kv",
    "_burning", "_probe_peak_kv", "_reviewed", "_active_us", "_current_ka",
)  # fmt: skip


def _sparse(matrix: Floats) -> csr_array:
    return csr_array(np.where(np.abs(matrix) > 1e-12, matrix, 0))


def _refuse_coupled_varistors(thevenin_ohm: Floats, varistors: int) -> None:
    mutual_ohm = thevenin_ohm - np.diag(thevenin_ohm.diagonal())
    if np.abs(mutual_ohm[:varistors]).max(initial=0) > 1e-9:
        raise ValueError("a varistor needs a lead between it and any other nonlinear element")
