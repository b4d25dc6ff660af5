"""Which heading of a table means which column."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import compress

from fuzzyrisk.core.errors import shown
from fuzzyrisk.io.text import folded

COUNT_WORDS = "count number no n pcs pieces broj kom komada"


@dataclass(frozen=True)
class Column:
    """A column that a reader looks for, under its key or one of its `aliases`.

    Letter case, accents, punctuation and the Serbian script do not matter, so the alias `brzina vetra`
    also finds `БРЗИНА_ВЕТРА`. A heading may end in a unit: `speed (m/s)`, `speed_m_s`.
    """

    aliases: Sequence[str] = ()
    units: Sequence[str] = ()
    """Those that the reader converts. Anything else in brackets is refused, unless it is `harmless`."""
    required: bool = False
    preferred: bool = False
    """It takes an alias that it shares with another column, unless a clearer heading serves it."""
    fallbacks: Sequence[str] = ()
    """Vague headings, which count only where no other serves the column."""
    is_amount: bool = False
    """A cell that is merged over several rows may then hold their total, so it is refused."""
    harmless: str = ""
    """Words that may stand in brackets because they change no value, such as `per year`."""
    is_text: bool = False
    """It holds words or dates, which no unit can scale, so its brackets may hold anything."""


@dataclass(frozen=True)
class Place:
    """Where a column was found. `unit` is the one of `Column.units` that its heading names, if any."""

    index: int
    heading: str
    unit: str = ""


_MULTIPLIER = re.compile(r"10 ?[\^⁻⁰¹²³⁴⁵⁶⁷⁸⁹]|10-\d|\d[eE][-+]?\d|[x×*] ?10|\b1[., ]?000\b|\b100 ?km")
_UNIT_SIGNS = re.compile(r"[‰‱′″'\"’”]")  # units that `folded` would take for punctuation


def split_unit(heading: str) -> tuple[str, str]:
    """The words of a heading, and what it ends with in brackets."""
    found = re.fullmatch(r"(.+?)[(\[](.*)[)\]]", heading[:300], re.DOTALL)
    return (found[1], found[2].strip()) if found else (heading, "")


class HeadingMatcher:
    """Finds a reader's columns among the headings of a table, under every spelling that they may have."""

    def __init__(self, columns: Mapping[str, Column]) -> None:
        self.columns = columns
        self.spellings: dict[str, dict[str, str]] = {}
        for key, column in columns.items():
            for name in (key, *column.aliases, *column.fallbacks):
                for unit in (*column.units, ""):
                    self.spellings.setdefault(folded(f"{name} {unit}"), {}).setdefault(key, unit)
        self.spellings.pop("", None)

    def meanings(self, heading: str) -> dict[str, str]:
        """The keys that `heading` may stand for, each with the unit that it names."""
        if len(heading) > 200:
            return {}
        found = self.spellings.get(folded(heading), {})
        if heading in self.columns and len(found) != 1:
            return {heading: found.get(heading, "")}
        words, unit = split_unit(heading)
        if not found or _UNIT_SIGNS.search(unit):
            return dict.fromkeys(self.spellings.get(folded(words), {}), unit)
        return found

    def places(self, headings: Sequence[str]) -> tuple[dict[str, Place], list[str]]:
        """The place of each column that is there, and what is wrong with the headings."""
        meanings = self._needed_meanings(headings)
        clear = {key for keys in meanings if len(keys) == 1 for key in keys}
        places: dict[str, Place] = {}
        problems = []
        for index, (heading, keys) in enumerate(zip(headings, meanings, strict=True)):
            left = [key for key in keys if len(keys) == 1 or key not in clear]
            left = [key for key in left if self.columns[key].preferred] or left
            if len(keys) > 1 and (len(left) != 1 or left[0] in places):
                problems.append(
                    f"the heading {shown(heading)} may mean {' or '.join(keys)}; rename it to one"
                )
            elif left and (key := left[0]) in places:
                both = f"{shown(places[key].heading)} and {shown(heading)}"
                problems.append(f"the headings {both} both mean {key}; rename or remove one")
            elif left:
                if problem := self._unit_problem(key, keys[key]):
                    problems.append(f"the heading {shown(heading)} {problem}")
                places[key] = Place(index, heading, keys[key] if self.columns[key].units else "")
        named = {key for keys in meanings for key in keys}
        problems += [self.missing(key) for key, c in self.columns.items() if c.required and key not in named]
        if not problems:
            problems += [self.missing(k) for k, c in self.columns.items() if c.required and k not in places]
        return places, problems

    def _unit_problem(self, key: str, unit: str) -> str | None:
        column = self.columns[key]
        if not unit or unit in column.units:
            return None
        if column.units:
            return f"names a unit; allowed: {', '.join(column.units)}"
        if _MULTIPLIER.search(unit):
            return "names a multiplier; write the values in full"
        is_own_name = key in self.spellings.get(folded(unit), {})
        is_harmless = set(folded(unit).split()) <= set(folded(column.harmless).split())
        is_scaled = _UNIT_SIGNS.search(unit) and "°" not in unit
        if column.is_text or ((is_own_name or is_harmless) and not is_scaled):
            return None
        return f"names {shown(unit)}, which would not be applied; give plain values of {key}, and remove it"

    def _needed_meanings(self, headings: Sequence[str]) -> list[dict[str, str]]:
        """The meanings of each heading, but none for a fallback whose column is served already."""
        meanings = [self.meanings(heading) for heading in headings]
        is_vague = [
            any(folded(split_unit(heading)[0]) in map(folded, self.columns[key].fallbacks) for key in keys)
            for heading, keys in zip(headings, meanings, strict=True)
        ]
        served = {key for keys, vague in zip(meanings, is_vague, strict=True) if not vague for key in keys}
        for index in compress(range(len(headings)), is_vague):
            meanings[index] = {key: unit for key, unit in meanings[index].items() if key not in served}
            served.update(meanings[index])
        return meanings

    def missing(self, key: str) -> str:
        """The message for a required column that is not there, with some headings that would serve."""
        others = ", ".join(self.columns[key].aliases[:6])
        return f"no column is headed {key}" + (f" (or {others})" if others else "")
