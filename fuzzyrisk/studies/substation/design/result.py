"""What `design` is asked for, and what it answers."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import Field

from fuzzyrisk.core.model import AS_NUMBER, AS_WHOLE, Model, Positive
from fuzzyrisk.shielding.clearance import Gap
from fuzzyrisk.shielding.cover import PieceCover
from fuzzyrisk.shielding.shapes import Candidate
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.measures import Measure, risk_measures
from fuzzyrisk.studies.substation.risk_model import RiskModel

Status = Literal["optimal", "feasible", "infeasible", "unknown"]
DEFAULT_TIME_LIMIT_S = 90.0


class DesignOptions(Model):
    """The flags of `design`, checked. `time_limit` is in seconds."""

    only: Literal["wires", "rods"] | None = None
    no_wire_above: tuple[str, ...] = ()
    spare: Annotated[int, Field(ge=0, le=1), AS_WHOLE] = 0
    alternatives: Annotated[int, Field(ge=0, le=50), AS_WHOLE] = 0
    time_limit: Annotated[float, Field(gt=0, le=1e6), AS_NUMBER] = DEFAULT_TIME_LIMIT_S
    min_years: Positive | None = None
    lower: bool = False


@dataclass(frozen=True)
class Choice:
    """The elements to add, and their cost. `elements` are in the file's unit, and a counted site has only
    `names`.
    """

    names: tuple[str, ...] = ()
    cost: float = 0
    elements: tuple[Candidate, ...] = ()


@dataclass(frozen=True)
class CountRow:
    """The best coverage with `count` elements, and its risk. `best_possible` says that it is proved best."""

    count: int
    coverage: float
    r_d: float
    tolerable: bool
    best_possible: bool
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Counts:
    """Coverage and risk by number of elements: all of them for a counted site, and those added for a layout.

    `risk_only` is the fewest elements that make the risk tolerable, whether or not coverage is full.
    """

    rows: tuple[CountRow, ...] = ()
    risk_only: int | None = None
    risk_only_proved: bool = True


@dataclass(frozen=True)
class Obstacles:
    """Why no design works.

    `uncoverable` pieces stay exposed with every candidate built. `full_coverage_risk` is set when the risk
    fails even at full coverage, and `cover` is then the cheapest full cover. `clashes` are those of what
    already stands, which no addition can mend. `others` are sentences.
    """

    uncoverable: tuple[PieceCover, ...] = ()
    full_coverage_risk: float | None = None
    measures: tuple[Measure, ...] = ()
    cover: Choice | None = None
    others: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    clashes: tuple[Gap, ...] = ()

    @classmethod
    def of_risk(cls, model: RiskModel, cover: Choice | None = None) -> "Obstacles":
        """For a site whose risk is over the limit even at full coverage, with the measures that would lower it."""
        return cls(full_coverage_risk=model.worst(0), measures=tuple(risk_measures(model)), cover=cover)


@dataclass(frozen=True, eq=False)
class Design:
    """`assessment` is of the finished site, or of the site as it stands when nothing was found.

    `status`, `lower_bound` and `unlowered_cost` speak of the candidates at the heights offered.
    `too_close` names the listed candidates that were left out for lack of clearance.
    """

    status: Status
    options: DesignOptions
    choice: Choice
    lower_bound: float | None
    assessment: Assessment
    counts: Counts
    candidate_count: int
    obstacles: Obstacles = Obstacles()
    alternatives: tuple[Choice, ...] = ()
    redundant: tuple[str, ...] = ()
    unlowered_cost: float | None = None
    assumed: Mapping[str, Any] = field(default_factory=dict)
    too_close: tuple[str, ...] = ()

    @property
    def found(self) -> bool:
        """Whether there is a design that protects the site, proved cheapest or not."""
        return self.status in ("optimal", "feasible")

    @property
    def gap(self) -> float | None:
        """The share of the cost that a better design could save at most."""
        if not self.found or self.lower_bound is None:
            return None
        cost = self.choice.cost if self.unlowered_cost is None else self.unlowered_cost
        return (cost - self.lower_bound) / cost if cost else 0.0
