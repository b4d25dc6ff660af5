"""Dangerous events a year: strikes to and near the structure and its lines."""

from dataclasses import dataclass

from fuzzyrisk.climate.flash_density import flash_density
from fuzzyrisk.core.derivation import PI, Quantity, Term, given
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.areas import collection_area
from fuzzyrisk.iec62305.ledger import Ledger
from fuzzyrisk.studies.building.model import Adjacent, Building, Section, Size


@dataclass(frozen=True)
class Sky:
    """Events per km² a year. The edition of 2024 counts every point that a forked flash strikes."""

    flashes: Quantity
    strikes: Quantity


def sky(building: Building, book: Ledger) -> Sky:
    unit = "1/(km²·year)"
    forks = book.knowledge.table("exposure_2024").pick("strike_points", symbol="k")
    title = say("Ground flash density")
    if building.strike_point_density is not None:
        points = book.number("strike_point_density", "N_SG", say("Strike-point density"), unit)
        flashes = (points / forks).named("N_g", title, unit, "IEC 62305-2:2024")
    else:
        if building.flash_density is not None:
            flashes = book.number("flash_density", "N_g", title, unit)
        else:
            days = book.number("thunder_days", "T_d", say("Thunder days"), "1/year")
            flashes = flash_density(days, book.knowledge, "iec62305")
        points = (forks * flashes).named("N_SG", say("Strike-point density"), unit, "IEC 62305-2:2024")
    return Sky(flashes, points if book.edition == "2024" else flashes)


def strikes_to_structure(building: Building, book: Ledger, above: Sky) -> Quantity:
    area = _area(building.size, book)
    strikes = above.strikes * area * book.factor("surroundings", "surroundings", symbol="C_D") * 1e-6
    return book.step(strikes, "N_D", say("Strikes to the structure"), "1/year")


def strikes_near_structure(building: Building, book: Ledger, above: Sky, weakest_kv: Term) -> Quantity:
    length, width, _ = _sides(building.size, book)
    reach = book.constant(f"exposure_{book.edition}", "near_structure", "k_M")
    if book.edition == "2024":
        reach = book.step(reach / weakest_kv, "r_M", say("Reach of a flash near the structure"), "m")
    area = 2 * reach * (length + width) + PI * reach**2
    area = book.step(area, "A_M", say("Collection area near the structure"), "m²")
    return book.step(above.flashes * area * 1e-6, "N_M", say("Strikes near the structure"), "1/year")


def strikes_to_section(section: Section, book: Ledger, above: Sky) -> Quantity:
    reach = book.constant(f"exposure_{book.edition}", "line", "k_L")
    strikes = above.strikes * 2 * reach * _weighted_length(section, book) * 1e-6
    return book.step(strikes, "N_L", say("Strikes to the line"), "1/year")


def strikes_near_section(section: Section, book: Ledger, above: Sky, withstand_kv: Term) -> Term:
    reach: Term = book.constant(f"exposure_{book.edition}", "near_line", "k_I")
    if book.edition == "2024":
        reach = reach / withstand_kv ** book.constant("exposure_2024", "near_line_exponent", "n_I")
    return above.flashes * 2 * reach * _weighted_length(section, book) * 1e-6


def strikes_to_adjacent(adjacent: Adjacent, book: Ledger, above: Sky) -> Quantity:
    surroundings = book.factor("surroundings", "surroundings", symbol="C_D")
    strikes = above.strikes * _area(adjacent.size, book) * surroundings * _transformer(adjacent, book) * 1e-6
    return book.step(strikes, "N_DJ", say("Strikes to the adjacent structure"), "1/year")


def _weighted_length(section: Section, book: Ledger) -> Term:
    return (
        book.number("length", "L_L", say("Length of the section"), "m")
        * book.factor("installation", f"installation_{book.edition}")
        * book.factor("environment", "line_environment")
        * _transformer(section, book)
    )


def _transformer(part: Section | Adjacent, book: Ledger) -> Quantity:
    return book.factor("transformer", "transformer", "present" if part.transformer else "absent", "C_T")


def _sides(size: Size, book: Ledger) -> tuple[Quantity, Quantity, Quantity]:
    box = book.at(size, "size", book.label)
    return (
        box.number("length", "L", say("Length"), "m"),
        box.number("width", "W", say("Width"), "m"),
        box.number("height", "H", say("Height"), "m"),
    )


def _area(size: Size, book: Ledger) -> Quantity:
    symbol, title = book.symbol("A_D"), say("Collection area")
    if size.collection_area_m2 is not None:
        return given(symbol, size.collection_area_m2, title, "m²", key=book.key("size.collection_area_m2"))
    return collection_area(*_sides(size, book)).named(symbol, title, "m²", "IEC 62305-2")
