"""How a year's thunder days fall into its months."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from fuzzyrisk.core.derivation import Kind, Quantity, given, minimum, total
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import match_choice
from fuzzyrisk.core.language import say
from fuzzyrisk.core.model import Document, Model
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.wind.model import DAYS_IN_MONTH, MONTHS, WindFarm, Year, season_faults

_KEY = "thunder_days_by_month"


class Season(Model):
    """The thunder days of each month at one place, with the source of the figures."""

    source: str
    days: Year

    def faults(self) -> Iterator[Fault]:
        """Refuse a year with no thunder, and a month with more thunder days than days."""
        return season_faults(self.days, "days")


class Seasons(Document):
    """`thunder_seasons.yaml` in the knowledge base: patterns by name, and the one to assume."""

    default: str
    seasons: Mapping[str, Season]


def thunder_days(farm: WindFarm, scope: Scope) -> Quantity:
    """T_d per year: as given, or the sum of the farm's own months, or from its flash density by eq. 5.12."""
    title = say("Thunder days")
    if farm.thunder_days is not None:
        return scope.number("thunder_days", "T_d", title, "1/year")
    if isinstance(farm.thunder_days_by_month, tuple):
        return total(_pattern(farm, scope)).named("T_d", title, "1/year")
    density = scope.number("flash_density", "N_g", say("Ground flash density"), "1/(km²·year)")
    return scope.step(density / 0.1, "T_d", title, "1/year", "eq. 5.12")


def monthly_thunder(farm: WindFarm, scope: Scope) -> Iterator[tuple[Quantity, Quantity, Quantity]]:
    """For each month: its share of the year's thunder, its thunder days, and P_g, the share of its days."""
    pattern, yearly = _pattern(farm, scope), thunder_days(farm, scope)
    whole = total(pattern).named("T_year", say("Thunder days of the pattern"), "1/year")
    for month, days, length in zip(MONTHS, pattern, DAYS_IN_MONTH, strict=True):
        share = (days / whole).named(f"s[{month}]", say("Share of the year's thunder"))
        scaled = (share * yearly).named(f"T_d[{month}]", say("Thunder days"))
        chance = scope.step(
            minimum(scaled / length, 1), f"P_g[{month}]", say("Chance of thunder on a day"), "", "section 5.4"
        )
        yield share, scaled, chance


def _pattern(farm: WindFarm, scope: Scope) -> list[Quantity]:
    days, title = farm.thunder_days_by_month, say("Thunder days in the pattern")
    if isinstance(days, tuple):
        return [given(f"T[{month}]", days[i], title, key=f"{_KEY}[{i}]") for i, month in enumerate(MONTHS)]
    known = scope.knowledge.read("thunder_seasons", Seasons)
    try:
        name = match_choice(known.default if days is None else days, list(known.seasons))
    except ValueError as error:
        raise InputError(Fault(f"{error}, or a list of 12 numbers", (_KEY,))) from None
    season, title = known.seasons[name], say("{title}: {entry}", title=title, entry=name)
    kind: Kind = "assumed" if days is None else "table"
    return [
        replace(given(f"T[{month}]", season.days[i], title, "", season.source, kind, _KEY), choice=name)
        for i, month in enumerate(MONTHS)
    ]
