"""Values of a line's construction that are allowed, but are more likely a slip. The ranges are our own."""

import math
from collections.abc import Iterator

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.plausibility import Usual
from fuzzyrisk.waves.overhead.insulators import Insulators
from fuzzyrisk.waves.overhead.setting import Construction
from fuzzyrisk.waves.overhead.towers import Tower

TOWER_HEIGHT = Usual("is it in metres above the ground?", high=120, unit="m")
_FOOTING = Usual("is it in Ω?", 1, unit="Ω")
_SOIL = Usual("is soil_ohm_m in Ω·m, and do the two describe the same tower?", 1, 1000, "m")
_GRADIENT = Usual(
    "do withstand_kv and length belong to one string? The weaker of the two is used", 350, 700, "kV/m"
)
_CURVE_END = Usual("do the points and withstand_kv belong to one string?", 0.8, 2)
_SAG = Usual("are sag and span both in metres?", high=0.15)
_RADII = {
    "phases": Usual("is it in metres?", high=0.45, unit="m"),
    "shield_wires": Usual("is it in metres?", high=0.03, unit="m"),
}
_AIR_KV_PER_M = 700


def unlikely_construction(built: Construction, voltage_kv: float, span: float, *path: str) -> Iterator[Fault]:
    """Check the footing, the insulation and the tower. `span` is a typical one; `path` leads to the keys."""
    yield from _FOOTING.check(built.footing_ohm, *path, "footing_ohm")
    if built.soil_ohm_m:
        ratio = built.soil_ohm_m / built.footing_ohm
        yield from _SOIL.check(ratio, *path, "soil_ohm_m", what="a ratio of soil_ohm_m to footing_ohm of")
    yield from _insulation(built.insulation, voltage_kv, *path, "insulation")
    if isinstance(built.tower, Tower):
        yield from _tower(built.tower, built.insulation, span, *path, "tower")


def _insulation(insulation: Insulators, voltage_kv: float, *path: str) -> Iterator[Fault]:
    # The constant leaves room for the wooden poles of medium-voltage lines.
    usual = Usual(f"is it for a line of {voltage_kv:g} kV?", high=400 + 7 * voltage_kv, unit="kV")
    yield from usual.check(insulation.withstand_kv, *path, "withstand_kv")
    if insulation.length:
        yield from _GRADIENT.check(insulation.withstand_kv / insulation.length, *path, what="a strength of")
    if insulation.points:
        ratio = insulation.points[-1][1] / insulation.withstand_kv
        yield from _CURVE_END.check(ratio, *path, "points", what="a ratio of last point to withstand_kv of")


def _tower(tower: Tower, insulation: Insulators, span: float, *path: str) -> Iterator[Fault]:
    yield from TOWER_HEIGHT.check(tower.height, *path, what="a height of")
    for key, radius in _RADII.items():
        if group := getattr(tower, key):
            yield from radius.check(group.radius, *path, key, "radius")
            yield from _SAG.check(group.sag / span, *path, key, "sag", what="a ratio of sag to span of")
    if wires := tower.shield_wires:
        if tower.height - wires.sag <= tower.phase_height - tower.phases.sag:
            message = "at mid-span the shield wires hang below a phase; check both sags"
            yield Fault(message, (*path, "shield_wires", "sag"))
        air = min(math.dist(wire, phase) for wire in wires.at for phase in tower.phases.at)
        if air * _AIR_KV_PER_M < insulation.withstand_kv:
            message = (
                f"a phase is {air:.2f} m from a shield wire, which would flash over before "
                f"insulation.withstand_kv, {insulation.withstand_kv:g} kV; such flashovers are not counted"
            )
            yield Fault(message, (*path, "phases", "at"))
