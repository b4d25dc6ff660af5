"""The page of a fleet, for the terminal and the report."""

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.page import (
    Block,
    Heading,
    Page,
    Paragraph,
    Picture,
    ReportOnly,
    Table,
    TerminalOnly,
    Verdict,
)
from fuzzyrisk.studies.fleet.model import MappedSite
from fuzzyrisk.studies.fleet.study import FleetRisk
from fuzzyrisk.studies.fleet.view import words

ROWS_IN_TERMINAL = 40
ROWS_IN_REPORT = 2000


def fleet_page(result: FleetRisk) -> Page:
    """The verdict, the ranking and the assumptions. A report also has the map, and the sites that were left out."""
    if not result.sites:  # the terminal shows only the errors
        return Page("", [ReportOnly([Verdict(say("No site could be read."), "bad"), *_left_out(result)])])
    assumed = {key: say("at {sites}", sites=words.sites_text(n)) for key, n in result.assumed.items()}
    blocks: list[Block] = [
        words.headline(result),
        TerminalOnly([_ranking(result, ROWS_IN_TERMINAL)]),
        ReportOnly(lambda: [_map(result), _ranking(result, ROWS_IN_REPORT), *_left_out(result)]),
        Heading(say("Criteria")),
        *(Paragraph(line, "neutral") for line in words.notes(result)),
        *assumed_paragraphs(assumed, [say("--json names the assumed keys of each site.")]),
    ]
    return Page(say("Lightning risk: {title}", title=result.fleet.title), blocks)


def _map(result: FleetRisk) -> Picture:
    from fuzzyrisk.studies.fleet.view.printed import map_figure

    return Picture(lambda: map_figure(result), say("The number in each marker is the site's rank."))


def _ranking(result: FleetRisk, most: int) -> Table:
    rows = [_row(site) for site in result.ranked()[:most]]
    columns = ("", say("Site"), "kV", say("Lightning"), say("Coverage"), say("R_D / limit"), say("Action"))
    hidden = len(result.sites) - len(rows)
    note = say("{count} more sites are in the files that -o writes.", count=hidden) if hidden else ""
    return Table(say("Where to act first"), columns, rows, note)


def _left_out(result: FleetRisk) -> list[Block]:
    faults = [Paragraph(str(fault), "bad") for fault in result.faults[:ROWS_IN_REPORT]]
    if hidden := len(result.faults) - len(faults):
        faults.append(Paragraph(say("--json lists {count} more.", count=hidden)))
    return [Heading(say("Left out")), *faults] if faults else []


def _row(site: MappedSite) -> tuple[str, ...]:
    inputs, assumed = site.crisp.inputs, site.crisp.assumed
    voltage_kv, days = inputs.get("voltage_kv"), inputs.get("thunder_days")
    lightning = say("{days} days", days=figures(days)) if days else f"{figures(inputs['flash_density'])}/km²"
    return (
        str(site.rank),
        words.marked_name(site, 32),
        (plain(voltage_kv) + "*" * ("voltage_kv" in assumed)) if voltage_kv else "",
        lightning + "*" * (site.station is not None),
        words.coverage_text(site),
        words.ratio_text(site),
        words.action(site),
    )
