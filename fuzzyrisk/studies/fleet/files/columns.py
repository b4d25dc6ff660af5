"""The columns of a fleet in English and Serbian, and the values that their cells hold."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from fuzzyrisk.climate.thunder_days import MAX_FLASH_DENSITY, MAX_THUNDER_DAYS
from fuzzyrisk.core.errors import shown
from fuzzyrisk.core.knowledge import KnowledgeBase, match_choice
from fuzzyrisk.core.units import FOOT_M
from fuzzyrisk.io.tables.grids import Cell, cell_text
from fuzzyrisk.io.tables.headings import COUNT_WORDS
from fuzzyrisk.io.tables.reading import Column, Row
from fuzzyrisk.io.text import folded
from fuzzyrisk.studies.fleet.yards import MAX_VOLTAGE_KV
from fuzzyrisk.studies.substation.model import MAX_EXTENT, MAX_TERMINALS

MAX_HEIGHT_M = 400
LOWEST_VOLTS = 1500  # no line runs at 1500 kV, so a number this large is in volts
_LOWEST_KV = 0.23  # 110 or 220 under a heading in volts are kilovolts, and would make the site far too small
_VOLTAGE = re.compile(r"(\d{1,4}(?: ?\d{3}|[.,]\d+)?) ?(k?v)?")
_VOLTAGE_LETTERS = str.maketrans("кв\xa0\u202f", "kv  ")
_DEGREES = "° deg degree degrees decimal dec dd dms wgs wgs84 84 epsg 4326 gps stepeni stepen decimalni"
_YEARLY = "1 per a year yr y annual annually yearly mean average po na god godina godini godišnje prosek"
_FACTOR = "factor faktor class klasa type tip"


def _column(
    aliases: str,
    *units: str,
    preferred: bool = False,
    fallbacks: str = "",
    harmless: str = "",
    is_text: bool = False,
) -> Column:
    vague = fallbacks.split(", ") if fallbacks else []
    return Column(
        aliases.split(", "), units, preferred=preferred, fallbacks=vague, harmless=harmless, is_text=is_text
    )


# Širina is both latitude and width, and dužina both longitude and length.
PLACE_COLUMNS = {
    "name": _column(
        "naziv, ime, substation name, site name, naziv objekta, naziv postrojenja, naziv trafostanice, "
        "naziv stanice, naziv ts",
        fallbacks="substation, station, trafostanica, stanica, postrojenje, objekat, ts",
        is_text=True,
    ),
    "latitude": _column(
        "lat, geografska širina, širina, geo širina, geogr širina, gš, latituda, lat deg",
        preferred=True,
        fallbacks="y",
        harmless=f"{_DEGREES} n north sever",
    ),
    "longitude": _column(
        "lon, geografska dužina, dužina, long, lng, geo dužina, geogr dužina, gd, longituda, lon deg",
        preferred=True,
        fallbacks="x",
        harmless=f"{_DEGREES} e east istok",
    ),
    "coordinates": _column("koordinate, lat lon, lat long, gps", harmless=_DEGREES),
    "thunder_days": _column(
        "grmljavinski dani, thunderstorm days, thunderdays, td, t d, keraunic level, dani sa grmljavinom, "
        "broj grmljavinskih dana, broj dana sa grmljavinom, keraunički nivo, izokeraunički nivo",
        harmless=f"{_YEARLY} days d dana dani",
    ),
    "flash_density": _column(
        "gustina pražnjenja, ground flash density, ng, n g, gustina udara",
        harmless=f"{_YEARLY} km2 km 2 sq square flashes fl strikes udara pražnjenja",
    ),
}
FLEET_COLUMNS = PLACE_COLUMNS | {
    "id": _column("šifra", fallbacks="oznaka", is_text=True),
    "site": _column("site file, file, layout, fajl, datoteka", is_text=True),
    "voltage_kv": _column("voltage, napon, naponski nivo, nazivni napon, voltage level, un, kv", "kV", "V"),
    "length": _column("dužina, dužina postrojenja, size length", "m", "ft"),
    "width": _column("širina, širina postrojenja, size width", "m", "ft"),
    "height": _column("visina, visina postrojenja, size height", "m", "ft"),
    "collection_area_m2": _column("collection area, prihvatna površina, ekvivalentna površina", "m²"),
    "surroundings": _column("okruženje, cd, c d", harmless=_FACTOR),
    "block_transformer": _column("blok transformator", fallbacks="transformer, transformator", is_text=True),
    "environment": _column("sredina, ce, c e", harmless=_FACTOR),
    "protection_level": _column("nivo zaštite, lpl", is_text=True),
    "fire_provisions": _column("zaštita od požara, protivpožarna zaštita", harmless=f"{_FACTOR} r p rp"),
    "fire_risk": _column("rizik od požara, rizik požara", harmless=f"{_FACTOR} r f rf"),
    "tolerable_risk": _column("prihvatljiv rizik, dozvoljeni rizik, rt, r t", harmless=_YEARLY),
    "coverage": _column("pokrivenost, zaštićenost", "%"),
    "wires": _column("užad, zaštitna užad", harmless=COUNT_WORDS),
    "rods": _column("hvataljke, štapne hvataljke", harmless=COUNT_WORDS),
    "installed": _column("ugrađeno, postavljeno", harmless=COUNT_WORDS),
    "assumed": _column("pretpostavljeno", is_text=True),
    "clash": _column("clearance clash", is_text=True),
}
_SERBIAN_CHOICES = {
    "among_taller": "medju visim",
    "among_lower": "medju nizim",
    "isolated": "izolovan, izolovano, usamljen, usamljeno",
    "hilltop": "na brdu, vrh brda",
    "rural": "ruralna, seoska",
    "suburban": "prigradska",
    "urban": "gradska, urbana",
    "none": "nema, bez",
    "manual": "rucna, rucno",
    "automatic": "automatska, automatski",
    "low": "nizak, mali",
    "ordinary": "obican, uobicajen",
    "high": "visok, veliki",
    "explosion": "eksplozija",
}
_CHOICES = {word: choice for choice, words in _SERBIAN_CHOICES.items() for word in words.split(", ")}
_LEVELS = {"1": "I", "2": "II", "3": "III", "4": "IV"}
_YES_NO = dict.fromkeys(("true", "yes", "y", "da", "1", "tacno"), True) | dict.fromkeys(
    ("false", "no", "n", "ne", "0", "netacno"), False
)

CellReader = Callable[[Row, str], Any]


def cell_readers(knowledge: KnowledgeBase) -> dict[str, CellReader]:
    """For each column that holds a value, a function that reads a filled cell. It may raise ValueError."""
    levels = list(knowledge.table("sphere_radius").values)
    return {
        "voltage_kv": lambda row, key: voltage_kv(row.text(key), row.table.places[key].unit),
        "thunder_days": _positive(MAX_THUNDER_DAYS),
        "flash_density": _positive(MAX_FLASH_DENSITY),
        "length": _metres(MAX_EXTENT),
        "width": _metres(MAX_EXTENT),
        "height": _metres(MAX_HEIGHT_M),
        "collection_area_m2": _positive(MAX_EXTENT**2),
        "surroundings": _factor(knowledge, "surroundings", 10),
        "environment": _factor(knowledge, "environment", 1),
        "fire_provisions": _factor(knowledge, "fire_provisions", 1),
        "fire_risk": _factor(knowledge, "fire_risk", 1),
        "block_transformer": lambda row, key: _yes_or_no(row.text(key)),
        "protection_level": lambda row, key: match_choice(_LEVELS.get(t := row.text(key), t), levels),
        "tolerable_risk": _positive(1),
        "coverage": _share,
        **dict.fromkeys(("wires", "rods", "installed"), _count),
    }


@cache
def voltage_kv(text: str, unit: str = "") -> float:
    """The highest voltage of 110, 400/220 kV or 400000;220000. `unit` is V or kV where the file tells."""
    written = text.lower().translate(_VOLTAGE_LETTERS)
    parts = [_VOLTAGE.fullmatch(part) for part in re.split(r" *(?:[;/]|, ) *", written)]
    if not all(parts):
        raise ValueError(f"found {shown(text)}; allowed: voltages such as 110, 400/220 kV or 400000;220000")
    if re.fullmatch(r"(35|110|220),(110|220|400)", written):
        raise ValueError(f"found {shown(text)}; write several voltages as {written.replace(',', '/')}")
    levels = [(part[1], part[2]) for part in parts if part]
    last_unit = levels[-1][1] or unit.lower()
    is_in_volts = any(_plain(number) >= LOWEST_VOLTS for number, _ in levels)
    highest_kv = max(_kilovolts(n, own or last_unit or ("v" if is_in_volts else "kv")) for n, own in levels)
    if not 0 < highest_kv <= MAX_VOLTAGE_KV:
        hint = (
            "; if these are volts, add V to the value or (V) to the heading"
            if is_in_volts and last_unit == "kv"
            else ""
        )
        raise ValueError(f"found {shown(text)}; allowed: a voltage above 0, up to {MAX_VOLTAGE_KV} kV{hint}")
    if highest_kv < _LOWEST_KV and last_unit == "v":
        read = f"which is read as {highest_kv * 1000:g} V; allowed: {_LOWEST_KV * 1000:g} V or more"
        raise ValueError(f"found {shown(text)}, {read}; if these are kilovolts, add kV to the value")
    return highest_kv


def _plain(number: str) -> float:
    return float(number.replace(",", ".").replace(" ", ""))


def _kilovolts(number: str, unit: str) -> float:
    # 400.000 is 400 kV whether the point marks decimals of kilovolts or thousands of volts.
    is_in_kilovolts = unit == "kv" or re.search(r"[.,]\d{3}$", number)
    return _plain(number) if is_in_kilovolts else _plain(number) / 1000


def _positive(high: float, suffix: str = "") -> CellReader:
    def read(row: Row, key: str) -> float:
        if number := row.number(key, 0, high, suffix):
            return number
        raise ValueError("found 0; allowed: a number above 0, or an empty cell where it is unknown")

    return read


def _metres(high: float) -> CellReader:
    in_metres, in_feet = _positive(high, "m"), _positive(high, "ft")
    return lambda row, key: (
        in_feet(row, key) * FOOT_M if row.table.places[key].unit == "ft" else in_metres(row, key)
    )


def _factor(knowledge: KnowledgeBase, table: str, high: float) -> CellReader:
    @cache
    def entry(text: str) -> str:
        choices = knowledge.table(table)
        english = _CHOICES.get(folded(text), "")
        return english if english in choices.values else choices.entry(text)

    return lambda row, key: entry(text) if (text := row.text(key))[0].isalpha() else row.number(key, 0, high)


@cache
def _yes_or_no(text: str) -> bool:
    if folded(text) not in _YES_NO:
        raise ValueError(f"found {shown(text)}; allowed: yes or no (da or ne)")
    return _YES_NO[folded(text)]


def _share(row: Row, key: str) -> float:
    number = row.number(key, 0, 100, "%")
    if number == 0 or row.text(key).endswith("%"):
        return number / 100
    in_per_cent = row.table.places[key].unit == "%"
    if number == 1 and not in_per_cent and row.table.evidence(key, _scale) == {"%"}:
        raise ValueError("found 1 in a column that runs to 100; write 1 % or 100 %")
    if in_per_cent and number <= 1:
        raise ValueError(
            f"found {number:g} under a heading in per cent; write {number * 100:g} or {number:g} %"
        )
    if not in_per_cent and number > 1:
        raise ValueError(
            f"found {number:g}; write {number:g} % or {number / 100:g}, or end the heading in (%)"
        )
    return number / 100 if in_per_cent else number


def _scale(cells: Iterator[Cell]) -> set[str]:
    """{"%"} for a column in which half the bare numbers, or more, can only be per cent."""
    bare = [_plain(text) for cell in cells if re.fullmatch(r"\d+([.,]\d+)?", text := cell_text(cell))]
    return {"%"} if bare and 2 * sum(number > 1 for number in bare) >= len(bare) else set()


def _count(row: Row, key: str) -> float:
    if not (number := row.number(key, 0, MAX_TERMINALS)).is_integer():
        raise ValueError(f"found {number:g}; allowed: a whole number")
    return number
