"""One site of a fleet: as its file gives it, and as it is mapped."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.studies.substation.model import Site

SIDES = ("length", "width", "height")
FACTORS = ("surroundings", "environment", "fire_provisions", "fire_risk")
INPUT_KEYS = (
    "voltage_kv",
    "thunder_days",
    "flash_density",
    *SIDES,
    "collection_area_m2",
    "block_transformer",
    "protection_level",
    *FACTORS,
    "tolerable_risk",
    "coverage",
)
LOSS_KEYS = ("losses.L_f", "losses.L_o")
YAML_SUFFIXES = (".yaml", ".yml")
# Assumed for nearly every site, so a map states them once and keeps its marks for the site's own data.
METHOD_KEYS = frozenset((*LOSS_KEYS, "tolerable_risk"))


@dataclass(frozen=True, slots=True)
class Entry:
    """One site as its file gives it.

    `values` has those of `INPUT_KEYS` that were given. A `site` file stands for all of them but the voltage.
    """

    name: str
    latitude: float
    longitude: float
    values: Mapping[str, Any]
    place: Fault
    """Where it was read, as a fault with no message."""
    site: Site | None = None
    assumed: tuple[str, ...] = ()
    """The keys of those `values` that the file itself marks as assumed."""
    clash: str | None = None
    """The clash that the row records, as an earlier map's output does."""

    def fault(self, message: str) -> Fault:
        """An error about this site, with the file and the row that it came from."""
        return replace(self.place, message=message)


@dataclass(frozen=True)
class Fleet:
    """The sites that were read. `faults` are those of the rows that could not be, and `credit` is their licence."""

    title: str
    entries: tuple[Entry, ...]
    faults: tuple[Fault, ...] = ()
    credit: str = ""
    unread_sheets: tuple[str, ...] = ()
    files: tuple[Path, ...] = ()
    """The inputs that no output may replace."""
    changes: Mapping[str, Any] = field(default_factory=dict)
    """What `--set` changed at every site."""


class CrispRisk(NamedTuple):
    """A site's risks by the formulae alone, before the fuzzy rules. They are per year.

    `inputs` has the values that were used, and `assumed` names the assumed ones by their keys in a site file.
    `facts` are for the rule base. `r_d_min` is the direct-strike risk with full protection, and `r_d_max` with
    none.
    """

    inputs: Mapping[str, Any]
    assumed: tuple[str, ...]
    facts: Mapping[str, float | None]
    r_d_min: float
    r_d_max: float
    proved_covered: bool | None = None
    """Known only for a layout."""
    is_worst_case: bool = False
    """Whether uncertain inputs were taken at their worst."""
    clearance_checked: bool = False
    """True only for a layout with live pieces."""
    clash: str | None = None
    """The rod or wire that falls shortest of its clearance to a live piece, with both distances."""


class MappedSite(NamedTuple):
    """One site with its results. Risks are per year, and `r_d` is None where the coverage is unknown."""

    entry: Entry
    crisp: CrispRisk
    r_d: float | None
    r_d_shielded: float
    r_d_unshielded: float
    coverage_needed: float | None
    """The least coverage from which R_D stays within the limit; None if full coverage is not enough."""
    rank: int
    station: str | None
    """The nearest one, where the lightning is interpolated."""
    station_km: float | None

    @property
    def limit(self) -> float:
        """The tolerable risk R_T, per year."""
        return float(self.crisp.inputs["tolerable_risk"])

    @property
    def coverage(self) -> float | None:
        """The protected share from 0 to 1, or None where it is unknown."""
        return self.crisp.inputs.get("coverage")

    @property
    def tolerable(self) -> bool | None:
        """Whether R_D as built is within the limit. None where the coverage is unknown."""
        return None if self.r_d is None else self.r_d <= self.limit

    @property
    def fully_covered(self) -> bool | None:
        """The result of the proof for a layout, and else whether the stated coverage is 1."""
        if self.crisp.proved_covered is not None:
            return self.crisp.proved_covered
        return None if self.coverage is None else self.coverage == 1

    @property
    def clearance_ok(self) -> bool | None:
        """Whether every rod and wire keeps clear of live parts. None where that was not checked."""
        return False if self.crisp.clash else self.crisp.clearance_checked or None

    @property
    def acceptable(self) -> bool | None:
        """Within the limit, fully covered and with no clash. None where the shielding is unknown."""
        if self.crisp.clash:
            return False
        return None if self.r_d is None else bool(self.tolerable and self.fully_covered)

    @property
    def has_assumed_data(self) -> bool:
        """Whether anything is assumed besides the losses and the limit. The map marks such a site."""
        return not METHOD_KEYS.issuperset(self.crisp.assumed)


def site_key(key: str) -> str:
    """An input's key in a site file, under which it is listed as assumed."""
    return f"size.{key}" if key in SIDES else key


def rule_facts(inputs: Mapping[str, Any], n_g: float, area_m2: float) -> dict[str, float | None]:
    """What a fuzzy rule base may ask about a site, apart from its shielding."""
    return {
        "thunder_days": inputs.get("thunder_days"),
        "flash_density": n_g,
        "height_m": inputs.get("height"),
        "collection_area_m2": area_m2,
    }
