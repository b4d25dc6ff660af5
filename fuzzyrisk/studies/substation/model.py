"""The site file."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import PurePath
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field, ValidationInfo, field_validator

from fuzzyrisk.climate.flash_density import DensityFormulas
from fuzzyrisk.core.errors import Fault, nearest
from fuzzyrisk.core.knowledge import factor, match_choice
from fuzzyrisk.core.model import (
    AS_NUMBER,
    AS_WHOLE,
    Count,
    Document,
    Model,
    Name,
    NonNegative,
    Positive,
    repeated_names,
)
from fuzzyrisk.core.uncertain import AS_WRITTEN, Uncertain, uncertain_factor, uncertain_number
from fuzzyrisk.core.units import FOOT_M
from fuzzyrisk.iec62305.costs import Rates
from fuzzyrisk.shielding.planning.placement import MAX_CANDIDATES, Placement
from fuzzyrisk.shielding.settings import Shielding, StrikeSettings
from fuzzyrisk.shielding.shapes import Candidate, Measured, Piece, Terminal, TipHeight, Voltage
from fuzzyrisk.shielding.supports import unsupported
from fuzzyrisk.studies.substation import plausibility

MAX_PIECES = 5000
MAX_TERMINALS = 5000
MAX_EXTENT = 100_000
_LIST_LIMITS = {"equipment": MAX_PIECES, "terminals": MAX_TERMINALS, "candidates": MAX_CANDIDATES}

Side = Annotated[float, Field(gt=0, le=MAX_EXTENT), AS_NUMBER]


class Location(Model):
    """Where the site is, in WGS 84 degrees."""

    latitude: Annotated[float, Field(ge=-90, le=90), AS_NUMBER]
    longitude: Annotated[float, Field(ge=-180, le=180), AS_NUMBER]


class Size(Measured):
    """The box around the site, in the file's unit, or else its collection area."""

    LENGTHS = ("length", "width", "height")
    length: Side | None = None
    width: Side | None = None
    height: TipHeight | None = None
    collection_area_m2: Positive | None = None


class Losses(Model):
    """The share that one damaging event destroys: L_f by physical damage, and L_o by failure of equipment."""

    L_f: Annotated[float | Uncertain, uncertain_number(0, 1), AS_WRITTEN] | None = None
    L_o: Annotated[float | Uncertain, uncertain_number(0, 1), AS_WRITTEN] | None = None


class Costs(Rates):
    """What the site is worth and what its protection costs, all in one currency."""

    building: NonNegative
    equipment: NonNegative
    contents: NonNegative
    protection: NonNegative


class Counted(Model):
    """Shielding given as a count: `wires` and `rods` together give full coverage, and `installed` of them stand."""

    wires: Annotated[int, Field(ge=0, le=MAX_TERMINALS), AS_WHOLE] = 0
    rods: Annotated[int, Field(ge=0, le=MAX_TERMINALS), AS_WHOLE] = 0
    installed: Count

    @property
    def needed(self) -> int:
        """The number of elements that gives full coverage."""
        return self.wires + self.rods

    def faults(self) -> Iterable[Fault]:
        """At least one element must be needed, and no more may be installed than are needed."""
        if not self.needed:
            yield Fault("found no wires and no rods; allowed: at least one")
        elif self.installed > self.needed:
            yield Fault(
                f"found {self.installed}; allowed: at most wires + rods, {self.needed}", ("installed",)
            )


class Site(Document, Measured):
    """A substation as its file describes it, in the file's units. Calculations use `in_metres()`."""

    name: Name | None = None
    units: Literal["m", "ft"] = "m"
    voltage_kv: Voltage | None = None
    location: Location | None = None
    thunder_days: Annotated[float | Uncertain, uncertain_number(0, 366, True), AS_WRITTEN] | None = None
    flash_density: Annotated[float | Uncertain, uncertain_number(0, 300, True), AS_WRITTEN] | None = None
    flash_density_formula: str | None = None
    size: Size | None = None
    collection_area_m2: Positive | None = None
    surroundings: (
        Annotated[str | float | Uncertain, uncertain_factor("surroundings", 10), AS_WRITTEN] | None
    ) = None
    block_transformer: bool | None = None
    environment: Annotated[str | float | Uncertain, uncertain_factor("environment"), AS_WRITTEN] | None = None
    protection_level: Annotated[str, factor("sphere_radius", high=None)] | None = None
    fire_provisions: (
        Annotated[str | float | Uncertain, uncertain_factor("fire_provisions"), AS_WRITTEN] | None
    ) = None
    fire_risk: Annotated[str | float | Uncertain, uncertain_factor("fire_risk"), AS_WRITTEN] | None = None
    losses: Losses | None = None
    tolerable_risk: Annotated[float, Field(gt=0, le=1), AS_NUMBER] | None = None
    costs: Costs | None = None
    shielding: Shielding = Shielding()
    strikes: StrikeSettings = StrikeSettings()
    counted: Counted | None = None
    coverage: Annotated[float | Uncertain, uncertain_number(0, 1), AS_WRITTEN] | None = None
    placement: Placement | None = None
    equipment: tuple[Piece, ...] = ()
    terminals: tuple[Terminal, ...] = ()
    candidates: tuple[Candidate, ...] = ()

    @field_validator("flash_density_formula")
    @classmethod
    def _known_formula(cls, name: str | None, info: ValidationInfo) -> str | None:
        knowledge = (info.context or {}).get("knowledge")
        if not (knowledge and name):
            return name
        return match_choice(name, list(knowledge.read("flash_density", DensityFormulas).formulas))

    @field_validator("equipment", "terminals", "candidates", mode="before")
    @classmethod
    def _within_limit(cls, items: Any, info: ValidationInfo) -> Any:
        limit = _LIST_LIMITS[str(info.field_name)]
        if isinstance(items, list | tuple) and len(items) > limit:
            raise ValueError(f"found {len(items)} entries; allowed: at most {limit}")
        return () if items is None else items

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """Repeated names, keys that exclude each other, and keys of which one is required."""
        # A misspelt key counts as given, so that it is reported once.
        given = {key for key, value in data.items() if value not in (None, [], ())}
        meant = given | {nearest(str(key), cls.file_keys()) for key in given - set(cls.file_keys())}
        yield from repeated_names(data, "equipment")
        yield from repeated_names(data, "terminals", "candidates")
        if "equipment" in data and "equipment" not in given:
            yield Fault("found an empty list; allowed: at least one piece", ("equipment",))
        for rivals in (("thunder_days", "flash_density"), ("equipment", "counted", "coverage")):
            found = [key for key in rivals if key in given]
            if len(found) > 1:
                yield Fault(f"found {' and '.join(found)}; allowed: only one of them", (found[1],))
        if not meant & {"thunder_days", "flash_density", "location"}:
            yield Fault("give thunder_days, flash_density or a location")
        if {"flash_density", "flash_density_formula"} <= given:
            yield Fault("has no use when flash_density is given", ("flash_density_formula",))
        if "equipment" not in meant and "equipment" not in data:
            for key in sorted(given & {"terminals", "candidates", "placement"}):
                yield Fault("needs an `equipment` list to protect", (key,))
            if not meant & {"size", "collection_area_m2"}:
                yield Fault("give a size, a collection_area_m2 or an equipment list")

    def faults(self) -> Iterable[Fault]:
        """An incomplete size, a wire without its masts, and dimensions that no substation can have."""
        if self.size and self.size.collection_area_m2 and self.collection_area_m2:
            yield Fault("is given in size too; keep one", ("collection_area_m2",))
        if self.size and not (self.equipment or self.given_area_m2):
            for key in Size.LENGTHS:
                if getattr(self.size, key) is None:
                    yield Fault("a value is required here", ("size", key))
        if self.equipment:
            yield from self._layout_faults()
        yield from self._checked(plausibility.impossible_values, plausibility.impossible_layout)

    def unlikely(self) -> Iterable[Fault]:
        """Values that are allowed but unusual, such as a height that looks like an altitude."""
        return self._checked(plausibility.unlikely_values, plausibility.unlikely_layout)

    def _checked(
        self, of_values: Callable[..., Iterable[Fault]], of_layout: Callable[..., Iterable[Fault]]
    ) -> Iterable[Fault]:
        """What two checks of `plausibility` find, each fault at its key in this file."""
        size = (self.size or Size()).scaled(self.unit_m)
        values = {
            key: getattr(size, key, None) or getattr(self, key, None) for key in plausibility.CHECKED_KEYS
        }
        found = list(of_values(values))
        if self.equipment:
            found += of_layout(values, self.equipment, self.terminals, self.unit_m)
        for fault in {fault.path: fault for fault in found}.values():
            in_size = getattr(size, str(fault.path[0]), None) is not None
            yield replace(fault, path=("size", *fault.path)) if in_size else fault

    def _layout_faults(self) -> Iterable[Fault]:
        items: list[Piece | Terminal] = [*self.equipment, *self.terminals, *self.candidates]
        extent = np.ptp(np.concatenate([item.outline for item in items]), axis=0).max()
        if extent > MAX_EXTENT:
            message = f"the layout is {extent:.0f} across; allowed: {MAX_EXTENT}. Is all of it on one origin?"
            yield Fault(message, ("equipment",))
        lists = [
            ("terminals", self.terminals, 0),
            ("candidates", self.terminals + self.candidates, len(self.terminals)),
        ]
        for key, elements, first in lists:
            for index in unsupported(elements):
                if index >= first:
                    yield Fault(
                        "found no rod as tall as the wire at one of its ends",
                        (key, index - first, "on_masts"),
                    )

    @classmethod
    def replaced_by(cls, key: str, value: Any) -> Iterable[str]:
        """A count replaces a stated coverage and the other way round, and a new model the keys of other models."""
        yield from super().replaced_by(key, value)
        if value is not None:
            yield from {"coverage": ["counted"], "counted": ["coverage"]}.get(key.split(".")[0], ())
        if key == "shielding.model":
            model = str(value or Shielding().model).casefold().replace("-", "_").replace(" ", "_")
            yield from (f"shielding.{unused}" for unused in Shielding.unused_keys(model))

    def as_data(self) -> dict[str, Any]:
        """The keys that were set, without empty lists and sections."""
        return {key: value for key, value in super().as_data().items() if value not in ([], {})}

    @property
    def title(self) -> str:
        """The site's name, or else the name of its file."""
        return self.name or PurePath(self.origin.file or "Site").name

    @property
    def given_area_m2(self) -> float | None:
        """The collection area that the file states, at the top level or inside `size`."""
        return self.collection_area_m2 or (self.size.collection_area_m2 if self.size else None)

    @property
    def unit_m(self) -> float:
        """The file's unit of length, in metres."""
        return FOOT_M if self.units == "ft" else 1.0

    def in_metres(self) -> "Site":
        """The same site with every length in metres."""
        return self if self.units == "m" else self.scaled(FOOT_M).model_copy(update={"units": "m"})
