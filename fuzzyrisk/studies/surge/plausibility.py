"""Values of an entrance file that are allowed, but are more likely a slip. The ranges are our own."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.plausibility import Usual
from fuzzyrisk.studies.surge.arresters import ArresterType
from fuzzyrisk.waves.overhead.plausibility import TOWER_HEIGHT, unlikely_construction

if TYPE_CHECKING:
    from fuzzyrisk.studies.surge.model import Entrance

_CAPACITANCE = Usual("is it in nF, not pF?", high=50, unit="nF")
_STRIKES = Usual("is it for 100 km, not for one?", 3, 2000)
_ARRESTER_CURRENT = Usual("are the currents in kA, not A?", high=200, unit="kA")
_ONSET = Usual("are the points crest kV, and is the arrester rated for this voltage_kv?", 1.3, 6)


def unlikely_entrance(entrance: "Entrance") -> Iterator[Fault]:
    """Each with the path of its key."""
    line, voltage_kv = entrance.line, entrance.voltage_kv
    yield from unlikely_construction(line, voltage_kv, max(tower.span for tower in line.towers), "line")
    yield from _STRIKES.check(line.strikes_per_100km, "line", "strikes_per_100km")
    for index, tower in enumerate(line.towers):
        yield from TOWER_HEIGHT.check(tower.height, "line", "towers", index, "height")
    withstand = Usual(f"is it for equipment of {voltage_kv:g} kV?", high=100 + 6 * voltage_kv, unit="kV")
    for key in ("equipment", "cables"):
        for index, part in enumerate(getattr(entrance, key)):
            yield from withstand.check(part.withstand_kv, key, index, "withstand_kv")
    for index, piece in enumerate(entrance.equipment):
        yield from _CAPACITANCE.check(piece.capacitance_nf, "equipment", index, "capacitance_nf")
    # An arrester is itself about a metre long for each 100 kV.
    lead = Usual("is it the whole path from the conductor to the earth grid?", voltage_kv / 100, unit="m")
    for key in ("arresters", "candidates"):
        for index, arrester in enumerate(getattr(entrance, key)):
            yield from lead.check(arrester.lead, key, index, "lead")
            if isinstance(arrester.type, ArresterType):
                yield from _arrester(arrester.type, entrance.crest_kv, key, index, "type")


def _arrester(arrester: ArresterType, crest_kv: float, *path: str | int) -> Iterator[Fault]:
    yield from _ARRESTER_CURRENT.check(arrester.points[-1][0], *path, "points")
    onset = (arrester.sparkover_kv or arrester.knee_kv) / crest_kv
    yield from _ONSET.check(onset, *path, what="an onset over the operating crest of")
