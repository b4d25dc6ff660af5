"""Dangerous events a year: strikes to and near the structure and its lines."""

from dataclasses import dataclass

from fuzzyrisk.climate.flash_density import flash_density
from fuzzyrisk.core.derivation import PI, Quantity, Term, given
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.areas import collection_area
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.building.model import Adjacent, Building, Section, Size


@dataclass(frozen=True)
class Densities:
    """Flashes and strikes per km² a year. The edition of 2024 counts every point that a forked flash strikes."""

    flashes: Quantity
    strikes: Quantity


def densities(building: Building, scope: Scope) -> Densities:
    """N_G and N_SG, from whichever of thunder days, flash density and strike-point density the file gives."""
    unit = "1/(km²·year)"
    forks = scope.knowledge.table("exposure_2024").pick("strike_points", symbol="k")
    title = say("Ground flash density")
    if building.strike_point_density is not None:
        points = scope.number("strike_point_density", "N_SG", say("Strike-point density"), unit)
        flashes = (points / forks).named("N_g", title, unit, "IEC 62305-2:2024")
    else:
        if building.flash_density is not None:
            flashes = scope.number("flash_density", "N_g", title, unit)
        else:
            days = scope.number("thunder_days", "T_d", say("Thunder days"), "1/year")
            flashes = flash_density(days, scope.knowledge, "iec62305")
        points = (forks * flashes).named("N_SG", say("Strike-point density"), unit, "IEC 62305-2:2024")
    return Densities(flashes, points if scope.edition == "2024" else flashes)


def strikes_to_structure(building: Building, scope: Scope, density: Densities) -> Quantity:
    """N_D per year: strike density × collection area A_D × location factor C_D (IEC 62305-2)."""
    area = _area(building.size, scope)
    strikes = density.strikes * area * scope.factor("surroundings", "surroundings", symbol="C_D") * 1e-6
    return scope.step(strikes, "N_D", say("Strikes to the structure"), "1/year")


def strikes_near_structure(
    building: Building, scope: Scope, density: Densities, weakest_kv: Term
) -> Quantity:
    """N_M per year: the flashes within the distance r_M of the walls (IEC 62305-2).

    In 2010 that distance is fixed. In 2024 it is inversely proportional to `weakest_kv`, the lowest withstand
    voltage in the building.
    """
    length, width, _ = _sides(building.size, scope)
    reach = scope.constant(f"exposure_{scope.edition}", "near_structure", "k_M")
    if scope.edition == "2024":
        reach = scope.step(reach / weakest_kv, "r_M", say("Reach of a flash near the structure"), "m")
    area = 2 * reach * (length + width) + PI * reach**2
    area = scope.step(area, "A_M", say("Collection area near the structure"), "m²")
    return scope.step(density.flashes * area * 1e-6, "N_M", say("Strikes near the structure"), "1/year")


def strikes_to_section(section: Section, scope: Scope, density: Densities) -> Quantity:
    """N_L per year: the strikes to a strip along one section of a line (IEC 62305-2)."""
    reach = scope.constant(f"exposure_{scope.edition}", "line", "k_L")
    strikes = density.strikes * 2 * reach * _weighted_length(section, scope) * 1e-6
    return scope.step(strikes, "N_L", say("Strikes to the line"), "1/year")


def strikes_near_section(section: Section, scope: Scope, density: Densities, withstand_kv: Term) -> Term:
    """N_I per year: the flashes near a section (IEC 62305-2). In 2024 the reach falls as `withstand_kv` rises."""
    reach: Term = scope.constant(f"exposure_{scope.edition}", "near_line", "k_I")
    if scope.edition == "2024":
        reach = reach / withstand_kv ** scope.constant("exposure_2024", "near_line_exponent", "n_I")
    return density.flashes * 2 * reach * _weighted_length(section, scope) * 1e-6


def strikes_to_adjacent(adjacent: Adjacent, scope: Scope, density: Densities) -> Quantity:
    """N_DJ per year: the strikes to the structure at the far end of a line (IEC 62305-2)."""
    surroundings = scope.factor("surroundings", "surroundings", symbol="C_D")
    strikes = (
        density.strikes * _area(adjacent.size, scope) * surroundings * _transformer(adjacent, scope) * 1e-6
    )
    return scope.step(strikes, "N_DJ", say("Strikes to the adjacent structure"), "1/year")


def _weighted_length(section: Section, scope: Scope) -> Term:
    return (
        scope.number("length", "L_L", say("Length of the section"), "m")
        * scope.factor("installation", f"installation_{scope.edition}")
        * scope.factor("environment", "line_environment")
        * _transformer(section, scope)
    )


def _transformer(part: Section | Adjacent, scope: Scope) -> Quantity:
    return scope.factor("transformer", "transformer", "present" if part.transformer else "absent", "C_T")


def _sides(size: Size, scope: Scope) -> tuple[Quantity, Quantity, Quantity]:
    box = scope.at(size, "size", scope.label)
    return (
        box.number("length", "L", say("Length"), "m"),
        box.number("width", "W", say("Width"), "m"),
        box.number("height", "H", say("Height"), "m"),
    )


def _area(size: Size, scope: Scope) -> Quantity:
    symbol, title = scope.symbol("A_D"), say("Collection area")
    if size.collection_area_m2 is not None:
        return given(symbol, size.collection_area_m2, title, "m²", key=scope.key("size.collection_area_m2"))
    return collection_area(*_sides(size, scope)).named(symbol, title, "m²", "IEC 62305-2")
