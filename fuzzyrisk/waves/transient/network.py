"""The elements of a travelling-wave network, and the lightning currents that are injected into it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from fuzzyrisk.core.arrays import Floats

EARTH = 0
LIGHT_M_PER_US = 299.792458


@dataclass(frozen=True)
class WaveLine:
    """Lossless coupled conductors, whose waves all travel at one speed.

    The delay is rounded to whole time steps. An `inductive` line, such as a tower or a lead, then has its
    impedance scaled so that its inductance stays exact, however short it is.
    """

    near: tuple[int, ...]
    far: tuple[int, ...]
    impedance_ohm: Floats
    delay_us: float
    inductive: bool


@dataclass(frozen=True)
class Varistor:
    """A nonlinear resistance to earth, given by points of its curve from zero current upwards.

    Beyond the last point the curve keeps its last slope. With a spark gap, it carries nothing until its voltage
    has reached `sparkover_kv`.
    """

    node: int
    currents_ka: tuple[float, ...]
    voltages_kv: tuple[float, ...]
    sparkover_kv: float = 0


@dataclass(frozen=True)
class VoltTime:
    """Insulation that fails when its voltage reaches a curve of kV against µs since the surge's arrival."""

    strength_kv: Callable[[Floats], Floats]


@dataclass(frozen=True)
class Leader:
    """Insulation that fails when a leader has crossed its gap.

    The leader's length s grows as ds/dt = K·u·(u/(gap − s) − E_0), with s and the gap in m, t in µs and the
    voltage u in kV. K is `speed_m2_per_kv2_us` and E_0 is `onset_kv_per_m`.
    """

    gap: float
    speed_m2_per_kv2_us: float
    onset_kv_per_m: float


@dataclass(frozen=True)
class Insulation:
    """Insulation of a named `part` between two nodes. If it `shorts`, its failure joins them."""

    part: str
    nodes: tuple[int, int]
    strength: VoltTime | Leader
    shorts: bool = False


@dataclass
class Network:
    """A circuit, which is built by adding nodes and elements. Node 0 is remote earth."""

    phases: list[int | None] = field(default_factory=lambda: [None])
    """For each node, the phase whose power-frequency voltage it carries."""
    lines: list[WaveLine] = field(default_factory=list)
    shunts: list[tuple[tuple[int, ...], Floats]] = field(default_factory=list)
    capacitors_nf: list[tuple[int, float]] = field(default_factory=list)
    varistors: list[Varistor] = field(default_factory=list)
    insulation: list[Insulation] = field(default_factory=list)

    def add_node(self, phase: int | None = None) -> int:
        """Return the number of a new node. It carries the operating voltage of `phase`, if one is given."""
        self.phases.append(phase)
        return len(self.phases) - 1

    def add_line(
        self,
        near: Sequence[int],
        far: Sequence[int],
        impedance_ohm: ArrayLike,
        delay_us: float,
        inductive: bool = False,
    ) -> None:
        """Join two sets of nodes by coupled conductors, with a matrix or a single surge impedance."""
        self.lines.append(WaveLine(tuple(near), tuple(far), _matrix(impedance_ohm), delay_us, inductive))

    def add_shunt(self, nodes: Sequence[int], impedance_ohm: ArrayLike) -> None:
        """A resistance to earth, or a line without end. It draws no power-frequency current."""
        self.shunts.append((tuple(nodes), _matrix(impedance_ohm)))


@dataclass(frozen=True)
class Strokes:
    """A batch of currents into one node, each with a straight front and a straight tail."""

    node: int
    peak_ka: Floats
    front_us: Floats
    phase_kv: Floats
    """Power-frequency voltages by phase and stroke. They stand still while the surge lasts."""
    half_value_us: float
    """From the peak to half of it."""
    channel_ohm: float | None = None
    """The lightning channel's impedance, or None for an ideal source."""


def stroke_current_ka(
    time_us: ArrayLike, peak_ka: ArrayLike, front_us: ArrayLike, half_value_us: float
) -> Floats:
    """A current that rises linearly to its peak, then falls linearly to half of it in `half_value_us`."""
    tail = 1 - np.subtract(time_us, front_us) / (2 * half_value_us)
    return np.asarray(peak_ka * np.maximum(np.minimum(np.divide(time_us, front_us), tail), 0))


def withstand(level_kv: float) -> VoltTime:
    """Insulation that fails at one voltage, however briefly it is applied."""
    return VoltTime(lambda time_us: np.full_like(time_us, level_kv))


def _matrix(impedance_ohm: ArrayLike) -> Floats:
    return np.atleast_2d(np.asarray(impedance_ohm, dtype=float))
