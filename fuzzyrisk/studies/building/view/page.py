"""A building's study for the terminal and the report."""

from collections.abc import Iterator

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.core.language import figures, say
from fuzzyrisk.iec62305.limits_page import (
    beside_limits,
    exceeded_paragraph,
    limits_table,
    recommendation_paragraphs,
)
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.derivation import equations_table, inputs_table
from fuzzyrisk.report.page import Block, Page, Paragraph, Picture, ReportOnly, Table, Verdict
from fuzzyrisk.studies.building import STUDY
from fuzzyrisk.studies.building.risks import COMPONENT_TITLES, Risk
from fuzzyrisk.studies.building.study import BuildingStudy
from fuzzyrisk.studies.building.view.data import check_names

_MEANINGS = {
    "R1": say("Loss of life"),
    "R2": say("Loss of service"),
    "R4": say("Economic loss"),
    "R": say("Risk"),
    "F": say("Frequency of damage"),
}


def building_page(study: BuildingStudy) -> Page:
    """The verdict, its reasons and the measures to take, followed by the tables behind them."""
    risks = study.risks
    blocks: list[Block] = [
        _verdict(study),
        *(_reason(edition, risk) for edition, risk in risks if not risk.acceptable),
        *recommendation_paragraphs(study.recommendation),
        *_notes(study),
        *assumed_paragraphs(assumed_values(study.quantities)),
        limits_table(study.checks, study.recommendation, check_names(study)),
        Picture(lambda: STUDY.part(STUDY.plot)(study), say("Each value as a multiple of its limit.")),
        _components_table(study),
        ReportOnly([_zones_table(edition, risk) for edition, risk in risks if len(risk.zones) > 1]),
        ReportOnly([inputs_table(study.quantities), _method_table(study)]),
    ]
    return Page(study.building.name, blocks, study.building.origin.sha256)


def _verdict(study: BuildingStudy) -> Verdict:
    passed = [each.edition for each in study.assessments if each.acceptable]
    failed = [each.edition for each in study.assessments if not each.acceptable]
    if passed and failed:
        text = say(
            "Not tolerable under IEC 62305-2:{failed}, though tolerable under {passed}.",
            failed=failed[0],
            passed=passed[0],
        )
        return Verdict(text, "bad")
    editions = (passed or failed)[0] if len(study.assessments) == 1 else say("2010 and 2024")
    if failed:
        return Verdict(say("Not tolerable under IEC 62305-2:{editions}.", editions=editions), "bad")
    return Verdict(say("Tolerable under IEC 62305-2:{editions}.", editions=editions), "good")


def _reason(edition: str, risk: Risk) -> Paragraph:
    check = max(risk.checks, key=lambda each: each.ratio)
    zones = [zone for zone in risk.zones if check.where in ("", zone.zone)]
    value, letter, zone = max((v, k, zone.zone) for zone in zones for k, v in zone.values.items())
    meaning = say("{meaning} ({edition})", meaning=_MEANINGS[risk.name], edition=edition)
    cause = say("{component} in {zone}", component=f"{risk.name[0]}_{letter}", zone=zone)
    return exceeded_paragraph(check, meaning, risk.name, cause, value)


def _notes(study: BuildingStudy) -> Iterator[Paragraph]:
    building, names = study.building, {risk.name for _, risk in study.risks}
    if study.recommendation.status == "infeasible":
        text = say(
            "The search does not try shielded lines or wiring, touch protection, other floors or a lower fire load."
        )
        yield Paragraph(text, "neutral")
    for name, key in (("R2", "service"), ("R4", "economic")):
        if "R1" in names and name not in names:
            yield Paragraph(
                say("{name} is not judged: the file gives no losses.{key}.", name=name, key=key), "neutral"
            )
    if building.systems and not any(map(building.endangers_life, building.zones)):
        yield Paragraph(
            say("A failed system is taken to cost no life, because no zone is life_critical or explosive."),
            "neutral",
        )
    has_protectors = any(system.surge_protection != "none" for system in building.systems)
    if has_protectors and building.lps == "none" and not building.framed:
        text = say(
            "With no LPS or continuous frame, surge protectors do not lessen failures by a direct strike."
        )
        yield Paragraph(text, "warning")


def _components_table(study: BuildingStudy) -> Table:
    risks = study.risks
    # The shock that 2010 calls A is AT in 2024.
    columns = [{"A" if k == "AT" else k: v for k, v in risk.components.items()} for _, risk in risks]
    rows = [
        [letter, title, *(figures(column[letter]) if letter in column else "" for column in columns)]
        for letter, title in COMPONENT_TITLES.items()
        if any(letter in column for column in columns)
    ]
    rows.append(["", say("Sum"), *(beside_limits(risk.total.value, risk.checks) for _, risk in risks)])
    by_zone = any(risk.worst and len(risk.zones) > 1 for _, risk in risks)
    return Table(
        say("Components as it stands, per year"),
        ["", say("Cause"), *(f"{edition} {risk.name}" for edition, risk in risks)],
        rows,
        say("R and F are shown for the zone where each is largest.") if by_zone else "",
    )


def _method_table(study: BuildingStudy) -> Table:
    """Without the column of sources, which are all the standard."""
    table = equations_table(study.quantities)
    note = say("Steps that end in @2024 belong to that edition.") if len(study.assessments) > 1 else ""
    return Table(table.title, table.columns[:-1], [row[:-1] for row in table.rows], note)


def _zones_table(edition: str, risk: Risk) -> Table:
    letters = [k for k in COMPONENT_TITLES if any(k in zone.components for zone in risk.zones)]
    rows = [
        [
            zone.zone,
            *(figures(zone.values[k]) if k in zone.values else "" for k in letters),
            beside_limits(zone.total.value, risk.checks),
        ]
        for zone in risk.zones
    ]
    title = say("{meaning} ({edition}), zone by zone", meaning=_MEANINGS[risk.name], edition=edition)
    return Table(title, [say("Zone"), *(f"{risk.name[0]}_{k}" for k in letters), risk.name], rows)
