"""Values of a building file that are allowed, but are more likely a slip. The ranges are our own."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.plausibility import FLASH_DENSITY, SURROUNDINGS, THUNDER_DAYS, TOLERABLE_RISK, Usual
from fuzzyrisk.studies.building.services import Line, Size
from fuzzyrisk.studies.building.zones import OwnLoss, Zone

if TYPE_CHECKING:
    from fuzzyrisk.studies.building.model import Building

_SIDE = Usual("is it in metres?", 1, 1500, "m")
_HEIGHT = Usual("is it in metres above the ground, and not the altitude?", 1, 200, "m")
_AREA = Usual("is it in m², and does it reach three heights out?", 0.3)
_LINE = Usual("are the sections in metres, not km?", 5, unit="m")
_SHIELD = Usual("is it in Ω/km, not Ω/m?", 0.05, unit="Ω/km")
_WITHSTAND = Usual("is it the impulse withstand voltage of low-voltage equipment, in kV?", 0.3, 12, "kV")
_HOURS = Usual("is it the hours of a year, not those of a day?", 25, unit="h")
_FIRE = Usual("if it can explode, name its explosion zone, which also raises the losses", high=0.1)
_WARNING = Usual("is it the share of storms that the warning misses?", 0.01)


def unlikely_building(building: "Building") -> Iterator[Fault]:
    """Each with the path of its key."""
    yield from THUNDER_DAYS.check(building.thunder_days, "thunder_days")
    yield from FLASH_DENSITY.check(building.flash_density, "flash_density")
    points = FLASH_DENSITY._replace(high=2 * FLASH_DENSITY.high)
    yield from points.check(building.strike_point_density, "strike_point_density")
    yield from SURROUNDINGS.check(building.surroundings, "surroundings")
    yield from TOLERABLE_RISK.check(building.tolerable_risk.life, "tolerable_risk", "life")
    yield from _WARNING.check(building.storm_warning, "storm_warning")
    yield from _size(building.size, "size")
    for index, line in enumerate(building.lines):
        yield from _line(line, "lines", index)
    for index, system in enumerate(building.systems):
        yield from _WITHSTAND.check(system.withstand_kv, "systems", index, "withstand_kv")
    for index, zone in enumerate(building.zones):
        if zone.inside:
            yield from _zone(zone, "zones", index)
        if zone.life_critical and not building.systems_in(zone):
            message = "the zone holds no system, so no failure of one is counted"
            yield Fault(message, ("zones", index, "life_critical"))


def _size(size: Size, *path: str | int) -> Iterator[Fault]:
    yield from _SIDE.check(size.length, *path, "length")
    yield from _SIDE.check(size.width, *path, "width")
    yield from _HEIGHT.check(size.height, *path, "height")
    if size.collection_area_m2 is not None:
        reach = 6 * size.height
        share = size.collection_area_m2 / ((size.length + reach) * (size.width + reach))
        yield from _AREA.check(share, *path, "collection_area_m2", what="a share of the box's area of")


def _line(line: Line, *path: str | int) -> Iterator[Fault]:
    yield from _LINE.check(sum(each.length for each in line.sections), *path, "sections", what="a line of")
    for index, section in enumerate(line.sections):
        yield from _SHIELD.check(section.shield_ohm_per_km, *path, "sections", index, "shield_ohm_per_km")
    if line.adjacent:
        yield from _size(line.adjacent.size, *path, "adjacent", "size")


def _zone(zone: Zone, *path: str | int) -> Iterator[Fault]:
    # Nobody at all is a plain statement, which an unmanned station can make.
    yield from _HOURS.check(zone.hours or None, *path, "hours")
    yield from _HOURS.check(zone.equipment_hours, *path, "equipment_hours")
    yield from _FIRE.check(zone.fire_risk, *path, "fire_risk")
    for kind in ("life", "economic", "category") if zone.explosive else ():
        own = getattr(zone.losses, kind)
        if isinstance(own, OwnLoss) or (kind == "category" and own not in (None, "very_high")):
            message = "this replaces the losses of an explosion; leave it out unless that is meant"
            yield Fault(message, (*path, "losses", kind))
