"""What buildings and wind turbines share: limits to meet, measures with prices, and the choice among them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal, NamedTuple

import numpy as np
from pydantic import Field, PlainValidator, ValidationInfo

from fuzzyrisk.core.derivation import Quantity, given
from fuzzyrisk.core.errors import Fault, InputError, shown
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.knowledge import FactorTable, check_factor
from fuzzyrisk.core.language import say
from fuzzyrisk.core.model import AS_NUMBER, Document, NonNegative, as_number

Level = str | float
"""An entry of a factor table, or the user's own number."""
PriceList = Mapping[str, float]
Limit = Annotated[float, Field(ge=1e-12, le=1), AS_NUMBER]

_ROUNDING = 1e-12


@dataclass(frozen=True)
class Check(Judged):
    """A risk or a frequency against its limit. `where` names a zone or a turbine."""

    name: str
    value: Quantity
    limit: Quantity
    where: str = ""

    @property
    def ratio(self) -> Any:
        """The value as a multiple of the limit; an array when many sets of measures are tried at once."""
        return self.value.value / self.limit.value

    @property
    def acceptable(self) -> bool:
        """Whether the value is at or below its limit."""
        return bool(within_limit(self.ratio))


def within_limit(ratio: Any) -> Any:
    """Whether a value-to-limit ratio is at most 1, allowing for rounding in the last bits. Takes arrays too."""
    return ratio <= 1 + _ROUNDING


class Option(NamedTuple):
    """A level that a measure can be given, the factor by which it multiplies the risk, and its price."""

    level: Level
    factor: float
    price: float


@dataclass(frozen=True)
class Upgrade:
    """A change of one measure from its existing level to a better one. `where` names a zone or a system."""

    measure: str
    existing: Level
    level: Level
    factor: float
    price: float
    where: str = ""


@dataclass(frozen=True)
class Recommendation(Judged):
    """The cheapest upgrades that meet every limit or, if none do, the strongest. `checks` hold after them."""

    status: Literal["not_needed", "optimal", "infeasible"]
    upgrades: tuple[Upgrade, ...]
    checks: tuple[Check, ...]
    prices_assumed: bool

    @property
    def cost(self) -> float:
        """The sum of the upgrades' prices, or of their weights if the prices are assumed."""
        return sum(upgrade.price for upgrade in self.upgrades)

    @property
    def assumed_prices(self) -> Iterator[Quantity]:
        """The weights that stand in for the prices of the chosen upgrades, where the file gives no prices."""
        for upgrade in self.upgrades if self.prices_assumed else ():
            key, title = f"prices.{upgrade.measure}.{upgrade.level}", say("Weight in place of a price")
            yield given(key, upgrade.price, title, "", "measure_weights.yaml", "assumed", key)


class MeasureWeights(Document):
    """`measure_weights.yaml` in the knowledge base, which ranks the measures where a file gives no prices."""

    building: Mapping[str, Mapping[str, NonNegative]]
    wind: Mapping[str, Mapping[str, NonNegative]]


def price_list(table: str) -> PlainValidator:
    """Annotation for the prices of the entries of a factor table."""

    def check(value: object, info: ValidationInfo) -> PriceList:
        if not isinstance(value, Mapping):
            raise ValueError(f"found {shown(value)}; allowed: levels with their prices")
        prices = {check_factor(level, info, table, 0, None): as_number(p) for level, p in value.items()}
        if len(prices) < len(value):
            raise ValueError("a level is priced twice")
        if any(price < 0 for price in prices.values()):
            raise ValueError(f"found {min(prices.values()):g}; allowed: a price of at least 0")
        return prices

    return PlainValidator(check, json_schema_input_type=dict[str, float])


def options(table: FactorTable, existing: Level, prices: PriceList | None) -> list[Option]:
    """The existing level, which is free, then each priced level that protects better, with the strongest last."""
    kept = Option(existing, table.pick(existing).value, 0.0)
    try:
        priced = [Option(level, table.values[table.entry(level)], p) for level, p in (prices or {}).items()]
    except ValueError as error:
        raise InputError(Fault(f"a level of {table.symbol} has a price but no value: {error}")) from None
    # Of two levels with one factor only the cheaper can be chosen, so it overwrites the other.
    by_factor = {o.factor: o for o in sorted(priced, key=lambda o: -o.price) if o.factor < kept.factor}
    return [kept, *sorted(by_factor.values(), key=lambda option: -option.factor)]


def combinations(candidates: Sequence[Sequence[Option]]) -> Any:
    """Every way to choose one option for each measure: a row of indices for each measure, a column for each way."""
    sizes = [len(choices) for choices in candidates]
    return np.indices(sizes).reshape(len(sizes), int(np.prod(sizes)))


def taken(candidates: Sequence[Sequence[Option]], ways: Any, field: Literal["factor", "price"]) -> list[Any]:
    """For each measure, the factor or the price of the option that each of the `ways` chooses."""
    return [
        np.array([getattr(o, field) for o in each])[row] for each, row in zip(candidates, ways, strict=True)
    ]


def ratios_of(checks: Sequence[Check], count: int) -> Any:
    """The value-to-limit ratios, with a row for each of `count` sets of measures and a column for each check."""
    return np.column_stack([np.broadcast_to(check.ratio, count) for check in checks])
