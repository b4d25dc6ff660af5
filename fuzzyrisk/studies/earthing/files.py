"""Dated records of the outages of an earthing system's components, in CSV or XLSX."""

import re
from datetime import datetime, time, timedelta

from fuzzyrisk.core.errors import Fault, InputError, shown, unknown
from fuzzyrisk.core.knowledge import match_choice
from fuzzyrisk.core.language import figures
from fuzzyrisk.io.tables.event_logs import read_named_table
from fuzzyrisk.io.tables.reading import Column, Row, Table
from fuzzyrisk.io.text import folded
from fuzzyrisk.studies.earthing.components import Outage
from fuzzyrisk.studies.earthing.model import EarthingSystem

_HOURS_IN = {"h": 1, "hr": 1, "hours": 1, "min": 1 / 60, "minutes": 1 / 60, "d": 24, "days": 24}
COLUMNS = {
    "component": Column(["element", "part", "komponenta"], required=True, is_text=True),
    "start": Column(
        ["date", "from", "start time", "start date", "failed", "datum", "početak"],
        required=True,
        is_text=True,
    ),
    "end": Column(["to", "end time", "end date", "restored", "repaired", "kraj"], is_text=True),
    "hours": Column(
        ["duration", "outage hours", "downtime", "sati", "trajanje"], units=list(_HOURS_IN), is_amount=True
    ),
}
_WORDS_FOR_HOURS = ("hours", "sati")


def load_outages(document: EarthingSystem) -> list[Outage] | None:
    """The rows of the records that `document` names, if it names any."""
    if document.records is None:
        return None
    table = read_named_table(document, "records", document.records.file, COLUMNS)
    _check_length_columns(table)
    return table.read_all(lambda row: _outage(row, document))


def _check_length_columns(table: Table) -> None:
    place = table.places.get("hours")
    if place is None and "end" not in table.places:
        raise InputError(Fault("no column is headed end or hours", file=table.file, line=table.heading_line))
    if place and not place.unit and not folded(place.heading).endswith(_WORDS_FOR_HOURS):
        table.warn(f"{shown(place.heading)} is read as hours; add (h), (min) or (days) to confirm")


def _outage(row: Row, document: EarthingSystem) -> Outage:
    start = row.date("start")
    return Outage(_component(row, document), start.date(), _hours(row, start))


def _component(row: Row, document: EarthingSystem) -> str:
    by_name = {component.name: component for component in document.components}
    try:
        name = match_choice(row.text("component"), list(by_name))
    except ValueError:
        raise row.error(unknown("component", row.text("component"), by_name), "component") from None
    if not by_name[name].uses_records:
        raise row.error(
            f"{shown(name)} already has its figures in the YAML file; keep one of the two", "component"
        )
    return name


def _hours(row: Row, start: datetime) -> float:
    if not row.has("hours") and "end" in row.table.places:
        end = row.date("end")
        if end <= start:
            raise row.error(f"found {shown(row.text('end'))}; allowed: a time after the start", "end")
        return (end - start) / timedelta(hours=1)
    hours = _stated_hours(row)
    if hours == 0:
        raise row.error("found 0; allowed: a length above 0", "hours")
    if row.has("end"):
        _check_agreement(row, start, row.date("end"), hours)
    return hours


def _stated_hours(row: Row) -> float:
    """A number in the heading's unit, or hours and minutes as a spreadsheet shows a length of time."""
    unit_h = _HOURS_IN[row.table.places["hours"].unit or "h"]
    if unit_h == 1 and (clock := re.fullmatch(r"(\d{1,6}):([0-5]\d)(?::([0-5]\d))?", row.text("hours"))):
        return sum(int(part or 0) / 60.0**place for place, part in enumerate(clock.groups()))
    return row.number("hours", 0) * unit_h


def _check_agreement(row: Row, start: datetime, end: datetime, hours: float) -> None:
    """A date without a time is good to a day; the rest to an hour of summer time and half of rounding."""
    elapsed = (end - start) / timedelta(hours=1)
    if abs(elapsed - hours) > (24 if time() in (start.time(), end.time()) else 1.5):
        raise row.error(f"found {figures(hours)} h, but start to end is {figures(elapsed)} h", "hours")
