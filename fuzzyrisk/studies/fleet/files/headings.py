"""Headings of a fleet that can mean two things. The cells below them decide, or the table is refused."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from fuzzyrisk.core.errors import Fault, InputError, listed, shown
from fuzzyrisk.core.units import FOOT_M
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.tables.reading import Row, Table, cell_text
from fuzzyrisk.io.text import folded
from fuzzyrisk.studies.fleet.files.columns import LOWEST_VOLTS
from fuzzyrisk.studies.fleet.files.writing import KEYS
from fuzzyrisk.studies.fleet.model import YAML_SUFFIXES
from fuzzyrisk.studies.substation.plausibility import HEIGHT, TALLEST_YARD_M

_SAMPLE_ROWS = 2000
_NUMBER = re.compile(r"(\d+(?:[.,]\d+)?) ?(?:m|ft)?")


def check_fleet_headings(table: Table) -> None:
    """Refuse a table whose headings are in doubt, and name the columns that are passed over."""
    _take_site_as_name(table)
    check_position_headings(table, has_other_source="site" in table.places)
    if problems := [*_altitude_problems(table), *transformer_problems(table, table.rows)]:
        raise InputError(*(Fault(problem, file=table.file, line=table.heading_line) for problem in problems))
    if unread := [heading for heading in table.unread_headings() if heading not in KEYS]:
        table.warn(f"columns that are not read: {listed(unread)}")
    _warn_of_mixed_voltages(table)


def check_position_headings(table: Table, has_other_source: bool) -> None:
    """Refuse a table that cannot place its rows."""
    places, message = table.places, None
    angles = [key for key in ("latitude", "longitude") if key in places]
    if len(angles) == 1 or not (angles or "coordinates" in places or has_other_source):
        message = "a position needs the columns latitude and longitude (lat and lon, or širina and dužina)"
    elif angles and all(_are_mostly_over(_numbers(table, table.rows, key), 1000) for key in angles):
        both = " and ".join(shown(places[key].heading) for key in angles)
        message = f"{both} hold the metres of a map projection; export the positions as WGS 84 degrees"
    for key, side in (("latitude", "width"), ("longitude", "length")):
        if key in places and _may_be_a_side(table, key):
            message = f"the heading {shown(places[key].heading)} may mean {key} or {side}; rename it to one"
            break
    if message:
        raise InputError(Fault(message, file=table.file, line=table.heading_line))


def transformer_problems(table: Table, rows: Sequence[Row]) -> Iterator[str]:
    """A count of 1 would be read as yes, which divides the risk by five."""
    if (place := table.places.get("block_transformer")) is None:
        return
    numbers = _numbers(table, rows, "block_transformer")
    is_explicit = folded(place.heading).startswith(("block", "blok"))
    if 1 in numbers and (not is_explicit or max(numbers) > 1):
        yield (
            f"the column {shown(place.heading)} may hold the number of transformers; rename it if it does, "
            "or otherwise write yes or no under the heading block_transformer"
        )


def names_site_file(text: str) -> bool:
    """Whether `text` is meant as a site file or an example, and not as a name."""
    return text.lower().endswith(YAML_SUFFIXES) or text in _example_names()


@cache
def _example_names() -> frozenset[str]:
    return frozenset(examples())


def _take_site_as_name(table: Table) -> None:
    place = table.places.get("site")
    if place is None or folded(place.heading) != "site" or "name" in table.places:
        return
    texts = {cell_text(row.cells[place.index]) for row in table.rows} - {""}
    if texts and not any(map(names_site_file, texts)):
        table.places = {"name" if key == "site" else key: each for key, each in table.places.items()}


def _altitude_problems(table: Table) -> Iterator[str]:
    """A bare `visina` is as often the altitude. A bare `height` is one only where no yard could be so high."""
    if (place := table.places.get("height")) is None:
        return
    heights_m = [n * (FOOT_M if place.unit == "ft" else 1) for n in _numbers(table, table.rows, "height")]
    is_bare = re.fullmatch(r"visina( m| ft)?", folded(place.heading))
    if _are_mostly_over(heights_m, HEIGHT.high) and (is_bare or max(heights_m) > TALLEST_YARD_M):
        yield (
            f"the column {shown(place.heading)} holds up to {max(heights_m):g} m, and looks like the altitude; "
            "if it is, head it altitude; if not, give the heights above the ground under the heading height"
        )


def _warn_of_mixed_voltages(table: Table) -> None:
    """Among 10000 and 20000, a bare 400 may be in volts. It is read as kilovolts, which is the cautious way."""
    if (place := table.places.get("voltage_kv")) and not place.unit:
        cells = {row.cells[place.index] for row in table.rows}
        bare = {cell: int(text) for cell in cells if re.fullmatch(r"\d{1,7}", text := cell_text(cell))}
        small = {cell for cell, number in bare.items() if number < LOWEST_VOLTS}
        if small and len(small) < len(bare):
            lines = [row.line for row in table.rows if row.cells[place.index] in small]
            table.warn(f"{shown(place.heading)} is read as kV here, but as volts in other rows", lines)


def _may_be_a_side(table: Table, key: str) -> bool:
    """Whether a bare `širina` or `dužina` was taken for an angle, though its cells do not look like one."""
    place = table.places[key]
    if not re.fullmatch(r"(sirina|duzina)( m| ft)?", heading := folded(place.heading)):
        return False
    cells = [str(row.cells[place.index]) for row in table.rows[:200]]
    is_fine = any(re.search(r"[.,]\d\d|[°º':]|\d \d", cell) for cell in cells)
    return " " in heading or "coordinates" in table.places or not is_fine


def _numbers(table: Table, rows: Sequence[Row], key: str) -> list[float]:
    """The plain numbers among the first cells of a column."""
    cells = (cell_text(row.cells[table.places[key].index]) for row in rows[:_SAMPLE_ROWS])
    return [float(found[1].replace(",", ".")) for cell in cells if (found := _NUMBER.fullmatch(cell))]


def _are_mostly_over(numbers: Sequence[float], limit: float) -> bool:
    return 2 * sum(number > limit for number in numbers) > len(numbers)
