"""What the Python interface answers. The annotations name the JSON keys, so that an editor can offer them."""

from collections.abc import Iterator, Mapping
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from fuzzyrisk.core.derivation import graph
from fuzzyrisk.io.json_text import json_ready
from fuzzyrisk.studies.running import Outcome

if TYPE_CHECKING:
    import networkx as nx

    from fuzzyrisk.studies.substation.model import Site


class Record(Mapping[str, Any]):
    """Part of a result. Each JSON key is an item and an attribute: `r["risk"]` is `r.risk`."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self._data = data

    def __getitem__(self, key: str) -> Any:
        value = self._data[key]
        return Verdict(value) if key == "verdict" and "acceptable" in value else _wrapped(value)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._data:
            raise AttributeError(name)
        return self[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._data)

    def __len__(self) -> int:
        return len(self._data)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._data]

    def __repr__(self) -> str:
        return repr(self._data)

    def to_dict(self) -> dict[str, Any]:
        """A copy as plain data, the same as `--json` prints."""
        return dict(json_ready(self._data))


class Verdict(Record):
    """The conditions of a verdict. It is true only if all of them hold."""

    risk_ok: bool
    coverage_ok: bool
    clearance_ok: bool
    acceptable: bool

    def __bool__(self) -> bool:
        return bool(self.acceptable)


class Result(Record):
    """What a study answers: its JSON keys as attributes or items. It refuses to act as true or false.

    Attributes:
        acceptable: The verdict, or None where the file gives no limit to judge by.
        assumed: Each value that the input left out, under the key that would set it.
        warnings: What is doubtful in the input.
    """

    acceptable: bool | None
    assumed: Record
    warnings: list[str]

    def __init__(self, outcome: Outcome) -> None:
        data = outcome.data()
        super().__init__(json_ready({k: list(v) if isinstance(v, Iterator) else v for k, v in data.items()}))
        self._outcome = outcome

    def __bool__(self) -> bool:
        raise TypeError("a result is neither true nor false; ask for `acceptable`")

    def report(self, path: str | Path) -> None:
        """Write the report as one HTML file that needs no network."""
        self._outcome.write_report(Path(path))

    def plot(self, path: str | Path) -> None:
        """Write the picture as PNG, SVG or PDF, as the name says."""
        self._outcome.write_plot(Path(path))

    @property
    def derivation(self) -> "nx.DiGraph[str]":
        """Symbols as nodes, with value, formula, title, unit, source and kind. Edges lead to what is computed."""
        return graph(self._outcome.result.quantities)

    def _repr_html_(self) -> str:
        """The report, for a notebook. A frame keeps its style apart from the notebook's."""
        report = escape(self._outcome.report_html())
        return f'<iframe sandbox srcdoc="{report}" style="width: 100%; height: 40em; border: 0"></iframe>'


class Risk(Record):
    """The risks of a site, each per year."""

    N_g: float
    R_Dmin: float
    R_Dmax: float
    fuzzy_R_D: float
    limit: float
    tolerable: bool
    certainty: Literal["certainly", "possibly", "not"]
    coverage_needed: float | None
    protected: Record
    unprotected: Record


class PieceCover(Record):
    """How well one piece of equipment is shielded."""

    name: str
    coverage: float
    protected: bool
    margin_m: float
    worst_point_m: list[float]
    k: float | None


class Shielding(Record):
    """The coverage of a site."""

    model: str | None
    coverage: float
    C: float
    fully_covered: bool
    pieces: list[PieceCover]
    cautions: list[str]


class Gap(Record):
    """The shortest line from a rod or wire to a live piece."""

    terminal: str
    piece: str
    distance_m: float
    needed_m: float


class Clearance(Record):
    """How the rods and wires keep clear of live pieces."""

    clashes: list[Gap]
    tightest: Gap | None


class Assessment(Record):
    """The findings on a site."""

    name: str
    verdict: Verdict
    risk: Risk
    shielding: Shielding
    clearance: Clearance
    economics: Record | None


class _SiteResult(Result):
    advice: list[Record]

    @property
    def site(self) -> "Site":
        """The site that was assessed; after `design`, the finished one."""
        result: Any = self._outcome.result
        site: Site = result.assessment.site
        return site


class AssessResult(_SiteResult, Assessment):
    """What `assess` answers."""


class DesignResult(_SiteResult):
    """What `design` answers. `assessment` is that of the finished site."""

    status: Literal["optimal", "feasible", "infeasible", "unknown"]
    chosen: list[str]
    elements: list[Record]
    count: int
    cost: float
    lower_bound: float | None
    gap: float | None
    risk_only_count: int | None
    table: list[Record]
    alternatives: list[Record]
    obstacles: Record | None
    assessment: Assessment


def _wrapped(value: Any) -> Any:
    if isinstance(value, dict):
        return Record(value)
    return [_wrapped(item) for item in value] if isinstance(value, list) else value
