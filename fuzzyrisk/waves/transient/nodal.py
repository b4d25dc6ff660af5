"""A network's linear part as matrices, by Bergeron's method.

Each end of a conductor is a port: an admittance beside a current that left the other end one delay ago.
A capacitor is a port that feeds itself a step later, which is the trapezoidal rule.
"""

from collections.abc import Sequence

import numpy as np
from scipy.linalg import block_diag
from scipy.sparse.csgraph import dijkstra

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.waves.transient.network import EARTH, Network, Strokes

Pair = tuple[int, int]


class NodalEquations:
    """Maps the injected currents (ports, the stroke, then nonlinear `branches`) to voltages and waves."""

    def __init__(self, network: Network, strokes: Strokes, branches: Sequence[Pair], step_us: float) -> None:
        self._network, self._struck = network, strokes.node
        nodes, self._partners, delays, admittances = _ports(network, step_us)
        self.delay_steps = np.array(delays, dtype=np.intp)
        self.ports = len(nodes)
        ports = self._incidence([(node, EARTH) for node in nodes])
        port_admittance = block_diag(np.zeros((0, 0)), *admittances)
        conductance = ports.T @ port_admittance @ ports + self._shunt_conductance(strokes.channel_ohm)
        injected = np.vstack([ports, self._incidence([(strokes.node, EARTH)]), -self._incidence(branches)])
        self._node_voltages = np.linalg.inv(conductance) @ injected.T
        self._port_currents = port_admittance @ ports @ self._node_voltages

    def voltages(self, pairs: Sequence[Pair]) -> Floats:
        """The surge voltage across each pair of nodes."""
        return self._incidence(pairs) @ self._node_voltages

    def departing_waves(self) -> Floats:
        """The current that each port will be given after its delay."""
        waves: Floats = 2 * self._port_currents - np.eye(*self._port_currents.shape)
        return waves[self._partners]

    def operating_kv(self, pairs: Sequence[Pair], phase_kv: Floats) -> Floats:
        """The power-frequency voltage across each pair of nodes, by stroke."""
        carries = [[phase == row for row in range(len(phase_kv))] for phase in self._network.phases[1:]]
        return np.asarray(self._incidence(pairs) @ np.array(carries, dtype=float) @ phase_kv)

    def arrival_us(self) -> Floats:
        """When the surge first reaches each node."""
        size = len(self._network.phases)
        delays = np.full((size, size), np.inf)
        for line in self._network.lines:
            for near in line.near:
                delays[near, line.far] = np.minimum(delays[near, line.far], line.delay_us)
            for end in (line.near, line.far):
                delays[np.ix_(end, end)] = 1e-6  # coupled at once; zero would mean no path
        return np.asarray(dijkstra(delays, directed=False, indices=self._struck))

    def _shunt_conductance(self, channel_ohm: float | None) -> Floats:
        channel = [((self._struck,), np.array([[channel_ohm]]))] if channel_ohm else []
        size = len(self._network.phases) - 1
        conductance = np.zeros((size, size))
        for nodes, impedance_ohm in (*self._network.shunts, *channel):
            ends = self._incidence([(node, EARTH) for node in nodes])
            conductance += ends.T @ np.linalg.inv(impedance_ohm) @ ends
        return conductance

    def _incidence(self, pairs: Sequence[Pair]) -> Floats:
        matrix = np.zeros((len(pairs), len(self._network.phases)))
        for row, (plus, minus) in enumerate(pairs):
            matrix[row, plus] += 1
            matrix[row, minus] -= 1
        return matrix[:, 1:]


def _ports(network: Network, step_us: float) -> tuple[list[int], list[int], list[int], list[Floats]]:
    """Each port's node, partner and delay in steps, and the blocks of their admittance matrix."""
    nodes: list[int] = []
    partners: list[int] = []
    delays: list[int] = []
    admittances: list[Floats] = []
    for line in network.lines:
        steps = max(round(line.delay_us / step_us), 1)
        scale = line.delay_us / (steps * step_us) if line.inductive else 1
        first, count = len(nodes), len(line.near)
        nodes += [*line.near, *line.far]
        partners += [*range(first + count, first + 2 * count), *range(first, first + count)]
        delays += [steps] * 2 * count
        admittances += [np.asarray(np.linalg.inv(scale * line.impedance_ohm), dtype=float)] * 2
    for node, capacitance_nf in network.capacitors_nf:
        partners.append(len(nodes))
        nodes.append(node)
        delays.append(1)
        admittances.append(np.array([[2e-3 * capacitance_nf / step_us]]))
    return nodes, partners, delays, admittances
