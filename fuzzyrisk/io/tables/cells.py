"""Numbers and dates as people type them into cells. What can be read in two ways is refused."""

import re
from collections.abc import Callable, Iterable
from datetime import UTC, datetime

from fuzzyrisk.core.errors import shown
from fuzzyrisk.core.model import as_number
from fuzzyrisk.io.text import folded

_PLAIN = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
_TWO_WAYS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_GROUPED = re.compile(r"([-+]?[1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", re.ASCII)
_LOOKALIKES = str.maketrans("−–\xa0\u202f\u2009", "--   ")

_TIME = r"(?:[ T,]+(\d{1,2}):(\d\d)(?::(\d\d))? ?([ap]m)?)?"
_YEAR_FIRST = re.compile(rf"(\d{{4}})[-/.](\d\d?)[-/.](\d\d?)\.?{_TIME}", re.IGNORECASE)
_YEAR_LAST = re.compile(rf"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{{4}})\.?{_TIME}", re.IGNORECASE)
_DAY_AND_NAME = re.compile(rf"(\d\d?)[-. ]+([^\W\d]+)[-., ]+(\d{{4}})\.?{_TIME}", re.IGNORECASE)
_NAME_AND_DAY = re.compile(rf"([^\W\d]+)[. ]+(\d\d?)[, ]+(\d{{4}}){_TIME}", re.IGNORECASE)
_MONTHS = ("jan", "feb", "mar", "apr", "may maj", "jun", "jul", "aug avg", "sep", "oct okt", "nov", "dec")
_MONTH_NUMBERS = {name: number for number, names in enumerate(_MONTHS, 1) for name in names.split()}


def parse_number(text: str, is_decimal_mark: Callable[[str], bool]) -> float:
    """`text` as a number. `is_decimal_mark` is asked about the point of 1.234 or the comma of 1,234."""
    if not text.isascii():
        text = text.translate(_LOOKALIKES)
    if (two_ways := _TWO_WAYS.fullmatch(text)) and not is_decimal_mark(mark := two_ways[1]):
        raise ValueError(
            f"found {shown(text)}, where {mark!r} may mark decimals or thousands; "
            f"write {text}0 or {text.replace(mark, '')}"
        )
    if _PLAIN.fullmatch(text):
        return as_number(float(text.replace(",", ".")))
    if grouped := _GROUPED.fullmatch(text):
        return as_number(float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"))
    raise ValueError(f"found {shown(text)}; allowed: a number")


def decimal_marks(cells: Iterable[object]) -> set[str]:
    """The marks that these cells use beyond doubt for decimals."""
    numbers = (c for c in cells if isinstance(c, str) and _PLAIN.fullmatch(c) and not _TWO_WAYS.fullmatch(c))
    return {mark for number in numbers for mark in ".," if mark in number}


def parse_date(text: str, orders: Callable[[], set[str]]) -> datetime:
    """`text` as a moment with no time zone. `orders` is asked about 01/02/2024: see `date_orders`."""
    if found := _YEAR_FIRST.fullmatch(text):
        year, month, day = map(int, found.groups()[:3])
    elif found := _YEAR_LAST.fullmatch(text):
        day, month, year = int(found[1]), int(found[3]), int(found[4])
        order = {"day"} if found[2] == "." or day == month else date_orders([text]) or orders()
        if len(order) != 1:
            raise ValueError(
                f"found {shown(text)}, where the day or the month may come first; "
                f"write {year}-{month:02}-{day:02} or {year}-{day:02}-{month:02}"
            )
        if order == {"month"}:
            day, month = month, day
    elif found := _DAY_AND_NAME.fullmatch(text):
        day, month, year = int(found[1]), _MONTH_NUMBERS.get(folded(found[2])[:3], 0), int(found[3])
    elif found := _NAME_AND_DAY.fullmatch(text):
        day, month, year = int(found[2]), _MONTH_NUMBERS.get(folded(found[1])[:3], 0), int(found[3])
    else:
        return _iso_date(text)
    *clock, half_day = found.groups()[-4:]
    hour, minute, second = (int(part or 0) for part in clock)
    if half_day and hour <= 12:
        hour = hour % 12 + (12 if half_day.lower() == "pm" else 0)
    try:
        return datetime(year, month, day, hour, minute, second)
    except ValueError:
        raise ValueError(f"found {shown(text)}; there is no such date or time") from None


def date_orders(cells: Iterable[object]) -> set[str]:
    """What these cells put first beyond doubt: "day" for 13/02/2024, "month" for 02/13/2024."""
    dates = [found for cell in cells if isinstance(cell, str) and (found := _YEAR_LAST.fullmatch(cell))]
    firsts = (("day", 1), ("month", 3))
    return {first for first, group in firsts for date in dates if date[2] != "." and int(date[group]) > 12}


def _iso_date(text: str) -> datetime:
    try:
        moment = datetime.fromisoformat(text)
        return moment.astimezone(UTC).replace(tzinfo=None) if moment.tzinfo else moment
    except (ValueError, OverflowError):
        raise ValueError(f"found {shown(text)}; allowed: a date such as 2024-02-13 or 13.2.2024.") from None
