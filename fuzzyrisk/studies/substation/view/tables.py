"""The tables of an assessment."""

from collections.abc import Sequence

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.iec62305.costs import Economics
from fuzzyrisk.report.page import Table
from fuzzyrisk.report.words import c_text, metres, money, percent, point_text, risk_text, yes_no
from fuzzyrisk.shielding.cover import PieceCover
from fuzzyrisk.shielding.shapes import Candidate, Terminal
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.design.result import CountRow
from fuzzyrisk.studies.substation.view.words import position


def pieces_table(title: str, covers: Sequence[PieceCover], most: int | None = None) -> Table:
    """Each piece with its coverage and margin, the tightest first. `most` limits the number of rows."""
    ordered = sorted(covers, key=lambda cover: (cover.protected, round(cover.margin_m, 2)))
    has_k = any(cover.k for cover in covers)
    rows = [
        (
            cover.piece.name,
            say("protected") if cover.protected else say("EXPOSED"),
            percent(cover.coverage),
            metres(cover.margin_m),
            point_text(cover.worst_point),
            *([plain(cover.k) if cover.k else ""] if has_k else []),
        )
        for cover in ordered[:most]
    ]
    note = say("The margin is proved to 5 cm. A piece that could not be proved counts as exposed.")
    if len(rows) < len(covers):
        note = say(
            "These are the {shown} pieces of {total} with the least margin. --report and --json list them all.",
            shown=len(rows),
            total=len(covers),
        )
    columns = (say("Piece"), say("State"), say("Coverage"), say("Margin, m"), say("Worst point, m"))
    return Table(title, (*columns, "k") if has_k else columns, rows, note)


def components_table(assessment: Assessment) -> Table:
    """The crisp risk components per year, with protection and without."""
    risk = assessment.risk
    sides = ((say("protected"), risk.protected), (say("unprotected"), risk.unprotected))
    rows = [(side, *(figures(step.value) for step in parts.by_name().values())) for side, parts in sides]
    note = say(
        "Strikes a year: N_D {n_d}, N_L {n_l}, N_I {n_i}. R_D = R_V + R_W is direct; R_I is indirect.",
        n_d=figures(risk.n_d.value),
        n_l=figures(risk.n_l.value),
        n_i=figures(risk.n_i.value),
    )
    return Table(say("Crisp risk components, a year"), ("", *risk.protected.by_name()), rows, note)


def fired_table(assessment: Assessment) -> Table:
    """The fuzzy rules that fired, each with its strength from 0 to 1."""
    rows = [(str(rule.number), say(rule.text), f"{rule.strength:.2f}") for rule in assessment.fuzzy.fired]
    return Table(say("Rules that fired"), (say("Rule"), "", say("Strength")), rows)


def cuts_table(assessment: Assessment) -> Table:
    """The range of R_D at each alpha-cut of the uncertain inputs."""
    rows = [
        (
            plain(cut.alpha),
            *(risk_text(end, assessment.limit) for end in (cut.low, cut.high)),
            yes_no(cut.high <= assessment.limit),
        )
        for cut in assessment.cuts
    ]
    inputs = {**assessment.model.uncertain, "coverage": assessment.site.coverage}
    note = "; ".join(f"{key}: {value}" for key, value in inputs.items() if hasattr(value, "likely"))
    columns = (say("Alpha-cut"), say("Lowest R_D"), say("Highest R_D"), say("Tolerable throughout"))
    return Table(say("Uncertain inputs"), columns, rows, note)


def counts_table(counted: str, rows: Sequence[CountRow], assessment: Assessment) -> Table:
    """Coverage and risk by number of elements. `counted` heads the column of those numbers."""
    title = say("Risk by number of elements")
    columns = [counted, "C", say("Coverage"), say("Fuzzy R_D"), say("Risk met")]
    cells = [
        [
            str(row.count),
            c_text(row.coverage),
            percent(row.coverage),
            risk_text(row.r_d, assessment.limit),
            yes_no(row.tolerable),
        ]
        for row in rows
    ]
    if not assessment.site.equipment:
        return Table(title, columns, cells)
    for line, row in zip(cells, rows, strict=True):
        line.append(say("best possible") if row.best_possible else say("best found"))
    note = say(
        "Each row shows the most coverage that so many elements can give, to within 0.01, regardless of cost."
    )
    return Table(title, [*columns, ""], cells, note)


def costs_table(economics: Economics) -> Table:
    """The yearly losses, the yearly cost of protection, and the saving."""
    rows = [(step.symbol, step.title, money(step.value)) for step in economics.quantities]
    return Table(say("Costs"), ("", "", ""), rows)


def terminals_table(title: str, terminals: Sequence[Terminal], unit: str) -> Table:
    """Rods and wires with their positions in `unit`. Candidates also have their cost."""
    columns = [say("Name"), say("Kind"), say("Position, {unit}", unit=unit)]
    costs = [[money(each.cost)] if isinstance(each, Candidate) else [] for each in terminals]
    rows = [
        (each.name, say("rod") if each.rod else say("wire"), position(each), *cost)
        for each, cost in zip(terminals, costs, strict=True)
    ]
    return Table(title, [*columns, say("Cost")] if any(costs) else columns, rows)
