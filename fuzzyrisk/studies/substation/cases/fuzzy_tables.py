"""The dissertation's tables of fuzzy R_D against C, through the shipped rule base."""

from collections.abc import Iterator

from fuzzyrisk.core.language import plain
from fuzzyrisk.core.model import Document, Model, Positive, Share
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.cases import Case, Comparison
from fuzzyrisk.studies.substation.criteria import load_direct_strike

_TOLERANCE = 0.01
_TOLERABLE_RISK = 1e-5


class _Table(Model):
    """`rows` are C and R_D as printed; `corrected` replaces the misprinted ones, for the `reason` given."""

    number: str
    site: str
    bounds: tuple[Positive, Positive]
    rows: tuple[tuple[Share, Positive], ...]
    C_limit: Share | None = None
    corrected: tuple[tuple[Share, Positive], ...] = ()
    reason: str = ""
    note: str = ""


class _Tables(Document):
    source: str
    tables: tuple[_Table, ...]


def cases() -> list[Case]:
    published = load_knowledge().read("published/fuzzy_tables", _Tables)
    return [
        Case(
            f"Fuzzy R_D, {table.site}, between {plain(table.bounds[0])} and {plain(table.bounds[1])}",
            f"{published.source}, Table {table.number}",
            list(_comparisons(table)),
            table.note,
        )
        for table in published.tables
    ]


def _comparisons(table: _Table) -> Iterator[Comparison]:
    direct_strike, corrected = load_direct_strike(), dict(table.corrected)
    risks = direct_strike.risk({"C": [c for c, _ in table.rows]}, *table.bounds)
    for (c, printed), risk in zip(table.rows, risks.tolist(), strict=True):
        remark = f"printed {plain(printed)}: {table.reason}" if c in corrected else ""
        yield Comparison(f"R_D at C = {plain(c)}", corrected.get(c, printed), risk, _TOLERANCE, remark=remark)
    if table.C_limit is not None:
        ((_, limit),) = direct_strike.tolerable_spans({}, *table.bounds, _TOLERABLE_RISK)
        risk = float(direct_strike.risk({"C": table.C_limit}, *table.bounds))
        yield Comparison(
            f"R_D at the printed limit, C = {plain(table.C_limit)}", _TOLERABLE_RISK, risk, _TOLERANCE
        )
        remark = "the row above, read the other way round"
        yield Comparison("C at which R_D reaches 1e-5", table.C_limit, limit, remark=remark)
