"""Surge arresters, described in a file or named from `knowledge_base/arresters.yaml`."""

from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Annotated

from pydantic import Field, Tag

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import AS_NUMBER, Document, Model
from fuzzyrisk.core.plausibility import Usual
from fuzzyrisk.waves.inputs import NAMED_OR_DESCRIBED, entry_of
from fuzzyrisk.waves.transient.network import Varistor

_Current = Annotated[float, Field(ge=1e-9, le=1000), AS_NUMBER]
_Voltage = Annotated[float, Field(ge=1, le=10_000), AS_NUMBER]
# Our own limits of what is usual.
_CURRENT = Usual("are the currents in kA, not A?", high=200, unit="kA")
_ONSET = Usual("are the points crest kV, and is the arrester rated for this voltage_kv?", 1.3, 6)


class ArresterType(Model):
    """An arrester's residual voltage, as `points` of [kA, kV]. With `sparkover_kv` it has a spark gap."""

    points: Annotated[tuple[tuple[_Current, _Voltage], ...], Field(min_length=2, max_length=100)]
    sparkover_kv: _Voltage | None = None
    source: str | None = None

    def faults(self) -> Iterable[Fault]:
        """The curve must rise, and must begin at a positive voltage."""
        if any(b[0] <= a[0] or b[1] <= a[1] for a, b in pairwise(self.points)):
            yield Fault("each point is [kA, kV]; both must rise from one point to the next", ("points",))
        elif self.knee_kv <= 0:
            yield Fault("each point is [kA, kV]; the first two lead back to a negative voltage", ("points",))

    def unlikely(self, crest_kv: float, *path: str | int) -> Iterable[Fault]:
        """Signs of a curve in amperes or r.m.s. volts. `path` leads to the type's key."""
        yield from _CURRENT.check(self.points[-1][0], *path, "points")
        yield from _ONSET.check(
            self.onset_kv / crest_kv, *path, what="an onset-to-operating voltage ratio of"
        )

    @property
    def onset_kv(self) -> float:
        """The voltage from which it conducts: the sparkover of its gap, or else the knee of its curve."""
        return self.sparkover_kv or self.knee_kv

    @property
    def knee_kv(self) -> float:
        """Where conduction begins: the first segment, carried back to zero current."""
        (first_ka, first_kv), (second_ka, second_kv) = self.points[:2]
        return first_kv - first_ka * (second_kv - first_kv) / (second_ka - first_ka)

    def at(self, node: int) -> Varistor:
        """This arrester as an element of a network, between `node` and earth."""
        currents_ka, voltages_kv = zip((0, self.knee_kv), *self.points, strict=True)
        return Varistor(node, currents_ka, voltages_kv, self.sparkover_kv or 0)


class ArresterTypes(Document):
    """The file `knowledge_base/arresters.yaml`."""

    arresters: Mapping[str, ArresterType]


def arrester_catalogue(knowledge: KnowledgeBase) -> Mapping[str, ArresterType]:
    """The arrester types that a file may name, by their names."""
    return knowledge.read("arresters", ArresterTypes).arresters


ArresterChoice = Annotated[
    Annotated[str, entry_of(arrester_catalogue), Tag("named")] | Annotated[ArresterType, Tag("described")],
    NAMED_OR_DESCRIBED,
]


def chosen_arrester(choice: str | ArresterType, knowledge: KnowledgeBase) -> ArresterType:
    """The type that a file describes, or the one that it names in the catalogue."""
    return arrester_catalogue(knowledge)[choice] if isinstance(choice, str) else choice
