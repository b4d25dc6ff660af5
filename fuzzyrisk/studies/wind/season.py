"""How a year's thunder days fall into its months."""

from collections.abc import Iterator, Mapping

from fuzzyrisk.core.derivation import Kind, Quantity, given, minimum, total
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import match_choice
from fuzzyrisk.core.language import say
from fuzzyrisk.core.model import Document, Model
from fuzzyrisk.iec62305.ledger import Ledger
from fuzzyrisk.studies.wind.model import DAYS_IN_MONTH, MONTHS, WindFarm, Year, season_faults

_KEY = "thunder_days_by_month"


class Season(Model):
    source: str
    days: Year

    def faults(self) -> Iterator[Fault]:
        return season_faults(self.days, "days")


class Seasons(Document):
    default: str
    seasons: Mapping[str, Season]


def thunder_days(farm: WindFarm, book: Ledger) -> Quantity:
    """The year's: as given, or the sum of the farm's own months, or what its flash density implies."""
    title = say("Thunder days")
    if farm.thunder_days is not None:
        return book.number("thunder_days", "T_d", title, "1/year")
    if isinstance(farm.thunder_days_by_month, tuple):
        return total(_pattern(farm, book)).named("T_d", title, "1/year")
    density = book.number("flash_density", "N_g", say("Ground flash density"), "1/(km²·year)")
    return book.step(density / 0.1, "T_d", title, "1/year", "eq. 5.12")


def monthly_thunder(farm: WindFarm, book: Ledger) -> Iterator[tuple[Quantity, Quantity, Quantity]]:
    """For each month: its share of the year's thunder, its thunder days, and P_g, the share of its days."""
    pattern, yearly = _pattern(farm, book), thunder_days(farm, book)
    whole = total(pattern).named("T_year", say("Thunder days of the pattern"), "1/year")
    for month, days, length in zip(MONTHS, pattern, DAYS_IN_MONTH, strict=True):
        share = (days / whole).named(f"s[{month}]", say("Share of the year's thunder"))
        scaled = (share * yearly).named(f"T_d[{month}]", say("Thunder days"))
        chance = book.step(
            minimum(scaled / length, 1), f"P_g[{month}]", say("Chance of thunder on a day"), "", "section 5.4"
        )
        yield share, scaled, chance


def _pattern(farm: WindFarm, book: Ledger) -> list[Quantity]:
    days, title = farm.thunder_days_by_month, say("Thunder days in the pattern")
    if isinstance(days, tuple):
        return [given(f"T[{month}]", days[i], title, key=f"{_KEY}[{i}]") for i, month in enumerate(MONTHS)]
    known = book.knowledge.read("thunder_seasons", Seasons)
    try:
        name = match_choice(known.default if days is None else days, list(known.seasons))
    except ValueError as error:
        raise InputError(Fault(f"{error}, or a list of 12 numbers", (_KEY,))) from None
    season, title = known.seasons[name], say("{title}: {entry}", title=title, entry=name)
    kind: Kind = "assumed" if days is None else "table"
    return [
        given(f"T[{month}]", season.days[i], title, "", season.source, kind, _KEY)
        for i, month in enumerate(MONTHS)
    ]
