"""What every form of the map says, and its scale of colours."""

import math
from bisect import bisect_left
from functools import cache

from fuzzyrisk.core.errors import listed
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.page import Verdict
from fuzzyrisk.studies.fleet.model import YAML_SUFFIXES, MappedSite
from fuzzyrisk.studies.fleet.study import FleetRisk
from fuzzyrisk.studies.substation.edits import changes_text

# R_D over the limit. Blue is within it and yellow to red is over it: hues that colour blindness leaves apart.
RATIO_STEPS = (0.5, 1, 2, 5)
RATIO_COLOURS = ("#2166ac", "#92c5de", "#fedf7a", "#f08a24", "#a50f15")
RATIO_LABELS = (say("up to 0.5"), say("0.5 to 1"), say("1 to 2"), say("2 to 5"), say("over 5"))
# A clash has a colour of its own, or a low risk would paint a short circuit blue.
COLOURS, CLASH_CLASS = (*RATIO_COLOURS, "#111111"), len(RATIO_COLOURS)
CLASH_LABEL = say("Not acceptable at any risk: a rod or wire is too close to a live part")
_CLASHES_NAMED = 5


def colour_classes(site: MappedSite) -> tuple[int, ...]:
    """The colour of a site as built, or its two from full to no shielding."""
    if site.crisp.clash:
        return (CLASH_CLASS,)
    risks = (site.r_d_shielded, site.r_d_unshielded) if site.r_d is None else (site.r_d,)
    return tuple(bisect_left(RATIO_STEPS, risk / site.limit) for risk in risks)


def ratio_text(site: MappedSite) -> str:
    """R_D over the limit: as built, or from full to no shielding."""
    if site.r_d is not None:
        return _ratio(site.r_d / site.limit)
    return say(
        "{low} to {high}",
        low=_ratio(site.r_d_shielded / site.limit),
        high=_ratio(site.r_d_unshielded / site.limit),
    )


def coverage_text(site: MappedSite) -> str:
    """Rounded down, just as the coverage needed is rounded up."""
    return say("unknown") if site.coverage is None else f"{math.floor(round(100 * site.coverage, 6))} %"


def action(site: MappedSite) -> str:
    """What to do next at a site, in a few words. The coverage that it needs is rounded up."""
    if site.crisp.clash:
        return say("Restore the clearance")
    needed = site.coverage_needed
    per_cent = None if needed is None else math.ceil(round(100 * needed, 6))
    return _action(site.tolerable, per_cent, site.fully_covered)


def marked_name(site: MappedSite, longest: int = 200) -> str:
    """The site's name, cut to `longest` characters, with an asterisk if some of its data are assumed."""
    name = site.entry.name
    return (name if len(name) <= longest else name[: longest - 1] + "…") + " *" * site.has_assumed_data


def sites_text(count: int) -> str:
    """A number of sites, in the singular or the plural."""
    return say("1 site") if count == 1 else say("{count} sites", count=count)


def headline(result: FleetRisk) -> Verdict:
    """The fleet's verdict in one line. It is good only if nothing is unknown, assumed or left out."""
    verdicts = [site.tolerable for site in result.sites if not site.crisp.clash]
    count, clashing = len(result.sites), len(result.sites) - len(verdicts)
    over, within, unknown = verdicts.count(False), verdicts.count(True), verdicts.count(None)
    parts = [
        say("{count} not acceptable for lack of clearance", count=clashing) if clashing else "",
        say("{count} over the limit", count=over) if over else "",
        say("{count} within the limit", count=within) if within else "",
        say("{count} with unknown shielding", count=unknown) if unknown else "",
    ]
    text = say("{sites}: {parts}.", sites=sites_text(count), parts=", ".join(filter(None, parts)))
    if exposed := sum(site.fully_covered is False for site in result.sites):
        text = say("{text} With exposed equipment: {count}.", text=text, count=exposed)
    if assumed := sum(site.has_assumed_data for site in result.sites):
        text = say("{text} With some assumed data: {count}.", text=text, count=assumed)
    if result.faults:
        text = say("{text} Left out because of errors: {count}.", text=text, count=_left_out(result))
    if result.fleet.unread_sheets:
        text = say("{text} Sheets not read: {sheets}.", text=text, sheets=listed(result.fleet.unread_sheets))
    is_doubtful = unknown or assumed or result.faults or result.fleet.unread_sheets
    return Verdict(text, "bad" if over or exposed or clashing else "warning" if is_doubtful else "good")


def notes(result: FleetRisk) -> list[str]:
    """The method and the assumptions, for the foot of every output."""
    sites = result.sites
    lines: list[str] = [
        say(
            "R_D is the fuzzy yearly risk of a direct strike, by the rules of {source}.",
            source=result.rules_source,
        )
    ]
    if result.fleet.unread_sheets:
        lines.append(
            say(
                "These sheets seem to list sites, but were not read: {sheets}. Put all sites on one sheet.",
                sheets=listed(result.fleet.unread_sheets),
            )
        )
    if changes := result.fleet.changes:
        lines.append(say("For this run, --set gave every site {values}.", values=changes_text(changes)))
    lines += _clash_notes(result)
    if not all(site.fully_covered for site in sites):
        lines.append(
            say(
                "The coverage named in an action only meets the risk limit. To be protected, a site needs 100 %."
            )
        )
    if any(site.has_assumed_data for site in sites):
        lines.append(
            say(
                "* Some of the site's data are assumed: from {yards}, from cautious defaults or from the "
                "climate map.",
                yards=result.yards_source,
            )
        )
    if result.rules_assumed:
        lines.append(say("Assumed in the rule base: {keys}.", keys=", ".join(result.rules_assumed)))
    if any(site.crisp.is_worst_case for site in sites):
        lines.append(say("Inputs that a site file gives as low, likely and high are taken at their worst."))
    if limit := next((site.limit for site in sites if "tolerable_risk" in site.crisp.assumed), None):
        lines.append(
            say("The limit is assumed to be {limit} a year where none is given.", limit=plain(limit))
        )
    if any(key.startswith("losses.") for site in sites for key in site.crisp.assumed):
        lines.append(say("The losses L_f and L_o are assumed where no site file gives them."))
    lines.append(
        say(
            "{title}: {method}. Stations: {sources}.",
            title=field_title(result),
            method=result.field.method(),
            sources="; ".join(survey.source for survey in result.field.surveys),
        )
    )
    if distances_km := [site.station_km for site in sites if site.station_km is not None]:
        farthest = f"{max(distances_km):.0f}"
        lines.append(
            say("Sites that use this map are up to {km} km from their nearest station.", km=farthest)
        )
    return [*lines, result.fleet.credit] if result.fleet.credit else lines


def field_title(result: FleetRisk) -> str:
    """What the shading of the map shows: thunder days, or flash density."""
    return say("Thunder days a year") if result.field.key == "thunder_days" else say("Flashes per km² a year")


def _clash_notes(result: FleetRisk) -> list[str]:
    sites = sorted((site for site in result.sites if site.crisp.clash), key=lambda site: site.rank)
    lines: list[str] = [
        say("{name} is not acceptable: {clash}.", name=site.entry.name, clash=site.crisp.clash)
        for site in sites[:_CLASHES_NAMED]
    ]
    if more := len(sites) - len(lines):
        lines.append(say("Further sites with a clash: {count}. --json names each.", count=more))
    return lines


@cache
def _action(tolerable: bool | None, needed_per_cent: int | None, fully_covered: bool | None) -> str:
    if tolerable:
        return say("Cover the exposed equipment") if fully_covered is False else say("None")
    if needed_per_cent is None:
        return (
            say("More than shielding is needed") if tolerable is False else say("Survey; 100 % is not enough")
        )
    if tolerable is False:
        return say("Raise coverage to {needed} %", needed=needed_per_cent)
    if needed_per_cent == 0:
        return say("Survey for exposed parts")
    return say("Survey; it needs {needed} %", needed=needed_per_cent)


def _ratio(ratio: float) -> str:
    """A ratio just over the limit is never shown as 1.0."""
    return figures(max(ratio, 1.01), 3) if 1 < ratio < 1.1 else figures(ratio, 2)


def _left_out(result: FleetRisk) -> int:
    """A row, a feature or a site file may have several faults."""
    return len(
        {
            (f.file,) if str(f.file).lower().endswith(YAML_SUFFIXES) else (f.file, f.line or f.path)
            for f in result.faults
        }
    )
