"""The ranking, for the terminal."""

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.page import Block, Heading, Page, Paragraph, Table
from fuzzyrisk.studies.fleet.model import METHOD_KEYS, MappedSite
from fuzzyrisk.studies.fleet.study import FleetRisk
from fuzzyrisk.studies.fleet.view import words

ROWS_SHOWN = 40


def fleet_page(result: FleetRisk) -> Page:
    ranked = result.ranked()[:ROWS_SHOWN]
    columns = ("", say("Site"), "kV", say("Lightning"), say("Coverage"), say("R_D / limit"), say("Action"))
    hidden = len(result.sites) - len(ranked)
    note = say("{count} more sites are in the files that -o writes.", count=hidden) if hidden else ""
    table = Table(say("Where to act first"), columns, [_row(site) for site in ranked], note)
    keys = sorted({key for site in ranked for key in site.crisp.assumed} - METHOD_KEYS)
    lines = [*words.notes(result)]
    if keys:
        lines.insert(2, say("Assumed at one site or more: {keys}. --json tells which.", keys=", ".join(keys)))
    blocks: list[Block] = [
        words.headline(result),
        table,
        Heading(say("Criteria")),
        *(Paragraph(line, "neutral") for line in lines),
    ]
    return Page(say("Lightning risk: {title}", title=result.title), blocks)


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
