"""A tower and its conductors, described in a file or named from `knowledge_base/towers.yaml`."""

import math
from collections.abc import Iterable, Mapping
from itertools import combinations
from typing import Annotated, Any

import numpy as np
from pydantic import Field, Tag

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import AS_NUMBER, Document, Model
from fuzzyrisk.waves.inputs import NAMED_OR_DESCRIBED, entry_of

Height = Annotated[float, Field(ge=3, le=200), AS_NUMBER]
TowerImpedance = Annotated[float, Field(ge=20, le=1000), AS_NUMBER]
_Offset = Annotated[float, Field(ge=-100, le=100), AS_NUMBER]
_LEAST_SPACING = 0.2
_LEAST_CLEARANCE = 2


class Conductors(Model):
    """Conductors of one kind, each `at` [x, height] in metres. `impedance_ohm` may replace `radius`."""

    at: Annotated[tuple[tuple[_Offset, Height], ...], Field(min_length=1, max_length=6)]
    radius: Annotated[float, Field(ge=0.001, le=1), AS_NUMBER] = 0.01
    impedance_ohm: Annotated[float, Field(ge=100, le=1000), AS_NUMBER] | None = None
    sag: Annotated[float, Field(ge=0, le=150), AS_NUMBER] = 0

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """The radius only serves to find the impedance, so a file may not give both."""
        return _not_both(data, "radius", "impedance_ohm")

    def faults(self) -> Iterable[Fault]:
        """The lowest conductor must stay clear of the ground at mid-span."""
        most = min(height for _, height in self.at) - _LEAST_CLEARANCE
        if self.sag > most:
            yield Fault(f"found {self.sag:g}; allowed: at most {most:g}, to stay off the ground", ("sag",))

    @property
    def mean_places(self) -> list[tuple[float, float]]:
        """Each (x, height), with the height averaged over a parabolic span."""
        return [(x, height - 2 * self.sag / 3) for x, height in self.at]

    @property
    def self_impedances_ohm(self) -> list[float]:
        """Each conductor's surge impedance: as stated, or 60·ln(2h/r) at its mean height h."""
        return [
            self.impedance_ohm or 60 * math.log(2 * height / self.radius) for _, height in self.mean_places
        ]


class Tower(Model):
    """The `tower` key. `base_radius` gives a conical tower's impedance, in place of `impedance_ohm`."""

    phases: Conductors
    shield_wires: Conductors | None = None
    impedance_ohm: TowerImpedance = 150
    base_radius: Annotated[float, Field(ge=0.05, le=30), AS_NUMBER] | None = None
    crossarm_above_phase: Annotated[float, Field(ge=0, le=20), AS_NUMBER] | None = None
    source: str | None = None

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """The base radius only serves to find the impedance, so a file may not give both."""
        return _not_both(data, "base_radius", "impedance_ohm")

    def faults(self) -> Iterable[Fault]:
        """There must be one or two circuits, below a shield wire if there is any, and no conductors may touch."""
        if len(self.phases.at) not in (3, 6):
            yield Fault(f"found {len(self.phases.at)} phases; allowed: 3 or 6", ("phases", "at"))
        if self.shield_wires and self.height == self.phase_height:
            yield Fault("a shield wire must be higher than every phase", ("shield_wires", "at"))
        if min((math.dist(*pair) for pair in combinations(self.mean_places, 2)), default=1) < _LEAST_SPACING:
            yield Fault(f"two conductors come within {_LEAST_SPACING:g} m of each other", ("phases", "at"))
        elif np.linalg.eigvalsh(self.impedances_ohm).min() < 10:
            message = "the conductors stand too close for their radius or impedance, and would overlap"
            yield Fault(message, ("phases",))

    @property
    def wire_count(self) -> int:
        """The number of shield wires, which is also the index of the first phase in lists of conductors."""
        return len(self.shield_wires.at) if self.shield_wires else 0

    @property
    def groups(self) -> list[Conductors]:
        """Shield wires first: the order of every list and matrix of conductors."""
        return [self.shield_wires, self.phases] if self.shield_wires else [self.phases]

    @property
    def mean_places(self) -> list[tuple[float, float]]:
        """The (x, mean height) of every conductor, shield wires first."""
        return [place for group in self.groups for place in group.mean_places]

    @property
    def height(self) -> float:
        """The height of the top conductor at the tower, in metres."""
        return max(height for group in self.groups for _, height in group.at)

    @property
    def phase_height(self) -> float:
        """The height of the top phase at the tower, in metres."""
        return max(height for _, height in self.phases.at)

    @property
    def top_width(self) -> float:
        """Between the outer shield wires, or the outer phases where there are none."""
        return float(np.ptp([x for x, _ in self.groups[0].at]))

    @property
    def surge_ohm(self) -> float:
        """The tower's surge impedance: as stated, or 60·ln √(2·(H²/r² + 1)) for a cone of base radius r."""
        if self.base_radius is None:
            return self.impedance_ohm
        return 60 * math.log(math.sqrt(2 * ((self.height / self.base_radius) ** 2 + 1)))

    @property
    def impedances_ohm(self) -> Floats:
        """The conductors' self and mutual surge impedances over perfectly conducting ground."""
        x, z = np.array(self.mean_places).T
        across = x[:, None] - x
        direct = np.hypot(across, z[:, None] - z) + np.eye(len(x))
        matrix: Floats = 60 * np.log(np.hypot(across, z[:, None] + z) / direct)
        np.fill_diagonal(matrix, [ohm for group in self.groups for ohm in group.self_impedances_ohm])
        return matrix

    @property
    def coupling(self) -> Floats:
        """The share of the shield wires' voltage that each phase takes on."""
        wires, impedances = self.wire_count, self.impedances_ohm
        return np.asarray(
            impedances[wires:, :wires] @ np.linalg.solve(impedances[:wires, :wires], np.ones(wires))
        )


class Towers(Document):
    """The file `knowledge_base/towers.yaml`."""

    towers: Mapping[str, Tower]


def tower_catalogue(knowledge: KnowledgeBase) -> Mapping[str, Tower]:
    """The towers that a file may name, by their names."""
    return knowledge.read("towers", Towers).towers


TowerChoice = Annotated[
    Annotated[str, entry_of(tower_catalogue), Tag("named")] | Annotated[Tower, Tag("described")],
    NAMED_OR_DESCRIBED,
]


def chosen_tower(choice: str | Tower, knowledge: KnowledgeBase) -> Tower:
    """The tower that a file describes, or the one that it names in the catalogue."""
    return tower_catalogue(knowledge)[choice] if isinstance(choice, str) else choice


def _not_both(data: Mapping[str, Any], first: str, second: str) -> Iterable[Fault]:
    if data.get(first) is not None and data.get(second) is not None:
        yield Fault(f"give {first} or {second}, not both", (second,))
