"""What line files and entrance files have in common."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Annotated, Any

from pydantic import AfterValidator, Discriminator, Field, ValidationInfo

from fuzzyrisk.climate.currents import current_distributions
from fuzzyrisk.climate.flash_density import DensityFormulas, flash_density
from fuzzyrisk.climate.striking import striking_laws
from fuzzyrisk.core.derivation import Quantity, given
from fuzzyrisk.core.errors import Fault, KeyPath, dotted, unknown
from fuzzyrisk.core.knowledge import KnowledgeBase, match_choice
from fuzzyrisk.core.language import say
from fuzzyrisk.core.model import AS_NUMBER, Document, Model, Name, exactly_one
from fuzzyrisk.core.plausibility import FLASH_DENSITY, THUNDER_DAYS

Kilovolts = Annotated[float, Field(ge=10, le=10_000), AS_NUMBER]
Footing = Annotated[float, Field(ge=0.1, le=1000), AS_NUMBER]
Soil = Annotated[float, Field(ge=1, le=100_000), AS_NUMBER]
Span = Annotated[float, Field(ge=20, le=2000), AS_NUMBER]

NAMED_OR_DESCRIBED = Discriminator(
    lambda value: "described" if isinstance(value, Mapping | Model) else "named"
)


def entry_of(catalogue: Callable[[KnowledgeBase], Iterable[str]]) -> AfterValidator:
    """Annotation for a name that the knowledge base must hold."""

    def check(name: str, info: ValidationInfo) -> str:
        knowledge = (info.context or {}).get("knowledge")
        return match_choice(name, list(catalogue(knowledge))) if knowledge else name

    return AfterValidator(check)


class Lightning(Model):
    """The `lightning` key: the statistics of flashes, and how they attach to the line.

    `tower_factor` weights the strikes to towers against those along the span (eq. 8.30).
    """

    currents: Annotated[str, entry_of(lambda known: current_distributions(known).distributions)] | None = None
    strokes_per_flash: Annotated[float, Field(ge=1, le=20), AS_NUMBER] = 3
    channel_ohm: Annotated[float, Field(ge=100, le=100_000), AS_NUMBER] | None = None
    striking_distance: Annotated[str, entry_of(striking_laws)] = "ieee1243"
    tower_factor: Annotated[float, Field(ge=1, le=3), AS_NUMBER] = 1.3


class LightningStudy(Document):
    """The keys that line files and entrance files share. `voltage_kv` is r.m.s., between phases."""

    name: Name
    voltage_kv: Annotated[float, Field(ge=1, le=1200), AS_NUMBER]
    flash_density: Annotated[float, Field(ge=0.001, le=200), AS_NUMBER] | None = None
    thunder_days: Annotated[float, Field(ge=0.1, le=366), AS_NUMBER] | None = None
    flash_density_formula: (
        Annotated[str, entry_of(lambda known: known.read("flash_density", DensityFormulas).formulas)] | None
    ) = None
    lightning: Lightning = Field(default_factory=Lightning)
    assumed: tuple[str, ...] = ()
    """Keys whose values the file's author has only assumed."""

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """The lightning must be given either as a flash density or as thunder days."""
        return exactly_one(data, "flash_density", "thunder_days")

    def faults(self) -> Iterable[Fault]:
        """Each entry of `assumed` must name a key that has a value."""
        keys = [key for key, value, _ in _leaves(self) if value is not None]
        for index, listed in enumerate(self.assumed):
            if not any(_within(key, listed) for key in keys):
                yield Fault(unknown("key", listed, keys), ("assumed", index))

    def unlikely(self) -> Iterable[Fault]:
        """Values that are allowed, but are more likely a slip."""
        yield from THUNDER_DAYS.check(self.thunder_days, "thunder_days")
        yield from FLASH_DENSITY.check(self.flash_density, "flash_density")
        if self.flash_density and self.flash_density_formula:
            yield Fault(
                "has no effect, because the file gives flash_density and not thunder_days",
                ("flash_density_formula",),
            )

    @classmethod
    def set_in(cls, data: dict[str, Any], values: Mapping[str, Any]) -> dict[str, Any]:
        """As for any file. A key that `--set` removes or replaces also leaves the list `assumed`."""
        gone = [key for key, value in values.items() if value is None]
        gone += [rival for key, value in values.items() for rival in cls.replaced_by(key, value)]
        data["assumed"] = [key for key in data.get("assumed", ()) if not any(_within(key, g) for g in gone)]
        return super().set_in(data, values)

    @property
    def crest_kv(self) -> float:
        """The crest of the operating voltage from phase to earth (eq. 8.33)."""
        return self.voltage_kv * math.sqrt(2 / 3)


class Inputs:
    """A file's values as steps of a derivation, and the record of those that were assumed.

    Most values go into the solver and never become a step, so `core.derivation.assumed_values` would miss them.
    `assumed` has the same form, and also holds those values.
    """

    def __init__(self, document: LightningStudy, knowledge: KnowledgeBase) -> None:
        self._document, self._knowledge = document, knowledge
        leaves = [leaf for leaf in _leaves(document) if leaf[1] not in (None, ())]
        self._values = {key: value for key, value, _ in leaves}
        self.assumed: dict[str, Any] = {
            key: value
            for key, value, is_set in leaves
            if not is_set or any(_within(key, listed) for listed in document.assumed)
        }

    def assume(self, key: str, default: Any) -> Any:
        """Return the file's value. If it has none, record `default` as assumed and return that."""
        if key not in self._values:
            self._values[key] = self.assumed[key] = default
        return self._values[key]

    def unused(self, *keys: str) -> None:
        """Leave these keys, and those under them, out of `assumed`, because they do not affect the result."""
        self.assumed = {k: v for k, v in self.assumed.items() if not any(_within(k, key) for key in keys)}

    def quantity(self, key: str, symbol: str, title: str, unit: str = "") -> Quantity:
        """The number under a dotted key as a step of a derivation, marked if it is assumed."""
        return given(
            symbol,
            self._values[key],
            title,
            unit,
            kind="assumed" if key in self.assumed else "input",
            key=key,
        )

    def factor(self, key: str, table: str) -> Quantity:
        """The entry of a factor table that a key names, or the file's own number, as a step."""
        return self._knowledge.table(table).pick(self._values[key], key, assumed=key in self.assumed)

    def flash_density(self) -> Quantity:
        """N_g in flashes per km² a year, as the file gives it or from its thunder days."""
        if self._document.flash_density is not None:
            return self.quantity("flash_density", "N_g", say("Ground flash density"), "1/(km²·year)")
        days = self.quantity("thunder_days", "T_d", say("Thunder days"), "1/year")
        usual = self._knowledge.read("flash_density", DensityFormulas).default
        return flash_density(days, self._knowledge, self.assume("flash_density_formula", usual))


def _leaves(model: Model, path: KeyPath = ()) -> Iterator[tuple[str, Any, bool]]:
    """Each key with its value, and whether the file set it."""
    for name, info in type(model).model_fields.items():
        value, here = getattr(model, name), (*path, info.alias or name)
        if isinstance(value, Model):
            yield from _leaves(value, here)
        elif isinstance(value, tuple) and value and isinstance(value[0], Model):
            for index, item in enumerate(value):
                yield from _leaves(item, (*here, index))
        else:
            yield dotted(here), value, name in model.model_fields_set


def _within(key: str, outer: str) -> bool:
    return key == outer or key.startswith((f"{outer}.", f"{outer}["))
