"""An entrance as a travelling-wave network: one phase, with the line's shield wires and towers."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.studies.surge.arresters import ArresterType
from fuzzyrisk.studies.surge.model import ApproachTower, Cable, Entrance
from fuzzyrisk.waves.overhead.circuit import INSULATORS, Support
from fuzzyrisk.waves.overhead.setting import LineSetting
from fuzzyrisk.waves.statistics.search import StruckNetwork
from fuzzyrisk.waves.transient.network import EARTH, LIGHT_M_PER_US, Insulation, Network, withstand

LEAD_OHM = 420
_CABLE_SECTIONS = 20
_TOWERS_BEYOND = 2


@dataclass(frozen=True)
class FittedArrester:
    """An arrester at a point of the station, with its type looked up and its lead in metres."""

    name: str
    at: str
    lead: float
    type: ArresterType


@dataclass(frozen=True)
class Place:
    """Where a stroke lands: the share `at` of the way out along a span, on the shield wire or on the phase."""

    span: int
    at: float
    on_phase: bool


class Circuit:
    """The line and the station as one network, struck at `place`.

    It holds the phase that is least coupled to the shield wires, because that one is the first to flash over.
    """

    def __init__(
        self,
        entrance: Entrance,
        setting: LineSetting,
        arresters: Sequence[FittedArrester],
        place: Place,
        step_us: float,
    ) -> None:
        self._entrance, self._overhead, self._step_us = entrance, setting.overhead, step_us
        self._network = Network()
        self._phase = int(setting.overhead.tower.coupling.argmin())
        entry, struck = self._add_line(place)
        self.crossarms = [each.nodes[0] for each in self._network.insulation if each.part == INSULATORS]
        self.points = {entrance.line.enters_at: entry} | {
            name: self._add_node() for name in entrance.points[1:]
        }
        self.cables = {cable.name: self._add_cable(cable) for cable in entrance.cables}
        """For each cable, the distance from its start and the node of each place where its voltage is known."""
        self._add_station(arresters)
        self.target: StruckNetwork = setting.target(self._network, struck, step_us)

    @staticmethod
    def phase_kv(operating_kv: Floats) -> Floats:
        """The modelled phase's voltages, in the form that the solver takes for whichever phase it is."""
        return np.tile(operating_kv, (3, 1))

    def _add_line(self, place: Place) -> tuple[int, int]:
        """Returns the phase's node at the station, and the node that is struck."""
        overhead, network, phases = self._overhead, self._network, [self._phase]
        towers = list(self._entrance.line.towers)
        towers += [ApproachTower(span=towers[-1].span)] * _TOWERS_BEYOND
        row = [overhead.add_tower(network, self._support(tower), phases, shorts=True) for tower in towers]
        along = [
            overhead.add_span(network, ends, phases, towers[span].span, place.at if span == place.span else 0)
            for span, ends in enumerate(pairwise(row))
        ]
        overhead.add_endless(network, row[-1], phases)
        return row[0][-1], along[place.span][-1 if place.on_phase else 0]

    def _support(self, tower: ApproachTower) -> Support:
        usual = self._overhead.tower
        footing_ohm = tower.footing_ohm or self._entrance.line.footing_ohm
        return Support(tower.height or usual.height, tower.impedance_ohm or usual.surge_ohm, footing_ohm)

    def _add_station(self, arresters: Sequence[FittedArrester]) -> None:
        network, points = self._network, self.points
        for link in self._entrance.connections:
            delay_us = link.length / LIGHT_M_PER_US
            network.add_line(
                [points[link.start]], [points[link.end]], link.impedance_ohm, delay_us, inductive=True
            )
        for piece in self._entrance.equipment:
            if piece.capacitance_nf:
                network.capacitors_nf.append((points[piece.at], piece.capacitance_nf))
            self._watch(piece.name, [points[piece.at]])
        for arrester in arresters:
            terminal = self._add_node()
            network.add_line(
                [points[arrester.at]], [terminal], LEAD_OHM, arrester.lead / LIGHT_M_PER_US, True
            )
            network.varistors.append(arrester.type.at(terminal))

    def _add_cable(self, cable: Cable) -> dict[float, int]:
        # Sections are whole numbers of steps, so that their rounding does not add up.
        steps = max(round(cable.length / cable.speed_m_per_us / self._step_us), 1)
        cuts = np.unique(np.linspace(0, steps, _CABLE_SECTIONS + 1).round())
        nodes = [self.points[cable.start], *(self._add_node() for _ in cuts[2:]), self.points[cable.end]]
        for (near, far), section in zip(pairwise(nodes), np.diff(cuts), strict=True):
            self._network.add_line([near], [far], cable.impedance_ohm, section * self._step_us)
        self._watch(cable.name, nodes)
        return dict(zip((cable.length * cuts / steps).tolist(), nodes, strict=True))

    def _watch(self, part: str, nodes: Sequence[int]) -> None:
        if allowed_kv := self._entrance.allowed_kv.get(part):
            strength = withstand(allowed_kv)
            self._network.insulation += [Insulation(part, (node, EARTH), strength) for node in nodes]

    def _add_node(self) -> int:
        return self._network.add_node(self._phase % 3)
