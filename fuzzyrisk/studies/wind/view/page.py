"""A wind farm's study for the terminal and the report."""

import textwrap
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from fuzzyrisk.core.derivation import Quantity, assumed_values
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.iec62305.costs import Economics
from fuzzyrisk.iec62305.limits_page import against_limit, check_name, limits_table, remedy_paragraphs
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.derivation import equations_table, inputs_table
from fuzzyrisk.report.page import Block, Heading, Page, Paragraph, Picture, ReportOnly, Table, Verdict
from fuzzyrisk.report.words import listed, money
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.view import reasons as site_reasons
from fuzzyrisk.studies.substation.view import tables as site_tables
from fuzzyrisk.studies.substation.view.data import assumed_of
from fuzzyrisk.studies.wind.energy import EnergyLoss
from fuzzyrisk.studies.wind.study import WindStudy
from fuzzyrisk.studies.wind.view import tables

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_TURBINES_IN_A_TERMINAL = 30
_SHELTERED_SHARE = 0.1


def wind_page(study: WindStudy) -> Page:
    worst = study.worst
    blocks: list[Block] = [
        _verdict(study),
        *_risk_reasons(study),
        *remedy_paragraphs(study.remedy, say("for each turbine")),
        *_substation_reason(study),
        *_farm_reasons(study),
        *([_saving(study.economics)] if study.economics else ()),
        *([_energy_reason(study.energy)] if study.energy else ()),
        *assumed_paragraphs(assumed_values(study.quantities)),
        limits_table(worst.checks, study.remedy, [check_name(check) for check in worst.checks]),
        tables.components_table(worst),
        *_turbine_blocks(study),
        *([_costs_table(study.economics)] if study.economics else ()),
        *_energy_blocks(study.energy),
        *_substation_blocks(study.substation),
        ReportOnly([inputs_table(study.quantities), _method(study)]),
    ]
    return Page(study.farm.name, blocks, study.farm.origin.sha256)


def wind_picture(study: WindStudy) -> "Figure":
    from fuzzyrisk.studies.wind.view.figures import wind_figure

    return wind_figure(study)


def _verdict(study: WindStudy) -> Verdict:
    count, yard = study.farm.turbine_count, study.substation
    failing = sum(not turbine.tolerable for turbine in study.turbines) * (study.farm.count or 1)
    if not failing:
        turbines = say("every turbine meets its limits")
    elif count == 1:
        turbines = say("the turbine exceeds a limit")
    else:
        turbines = say("a limit is exceeded at {failing} of {count} turbines", failing=failing, count=count)
    if yard:
        state = say("is protected") if yard.acceptable else say("is NOT protected")
        turbines = say("{turbines}; the substation {state}", turbines=turbines, state=state)
    if study.tolerable:
        return Verdict(say("Tolerable: {why}.", why=turbines), "good")
    return Verdict(say("Not tolerable: {why}.", why=turbines), "bad")


def _risk_reasons(study: WindStudy) -> Iterator[Paragraph]:
    worst = study.worst
    parts = {
        "R1": (worst.life, worst.life.counted),
        "R_D": (worst.life, "ABC"),
        "R4": (worst.economic, worst.economic.counted),
    }
    for check in worst.checks:
        if not check.met:
            risk, letters = parts[check.name]
            value, letter = max((risk.parts[letter].value, letter) for letter in letters)
            text = say(
                "{meaning}: {name} is {value}, over {limit}. {cause} makes {share:.0f} %.",
                meaning=check.value.title,
                name=say("{name} of {turbine}", name=check.name, turbine=check.where)
                if check.where
                else check.name,
                value=against_limit(check),
                limit=plain(check.limit.value),
                cause=f"R_{letter}",
                share=100 * value / check.value.value,
            )
            yield Paragraph(text, "bad")


def _substation_reason(study: WindStudy) -> Iterator[Paragraph]:
    """The measures "meet every limit" of the turbines alone."""
    if study.remedy.upgrades and study.substation is not None and not study.substation.acceptable:
        yield Paragraph(say("Those measures are for the turbines. The substation needs its own."), "bad")


def _farm_reasons(study: WindStudy) -> Iterator[Paragraph]:
    farm, strikes = study.farm, [turbine.strikes for turbine in study.turbines]
    text = say(
        "The farm collects {strikes} strikes a year from {area} km².",
        strikes=figures(study.strikes.value),
        area=figures(study.area_m2.value / 1e6),
    )
    separate_m2 = sum(each.circle_m2.value for each in strikes)
    if any(each.own_share < 1 for each in strikes):
        text = say(
            "{text} Overlaps count once; the circles add up to {area} km².",
            text=text,
            area=figures(separate_m2 / 1e6),
        )
    elif farm.count and farm.count > 1:
        text = say("{text} With no positions, overlaps are not taken off.", text=text)
    yield Paragraph(text, "neutral")
    if sheltered := [each.name for each in strikes if each.own_share < _SHELTERED_SHARE]:
        text = say(
            "Neighbours take nearly all the area of {names}, which may understate the risk there.",
            names=listed(sheltered),
        )
        yield Paragraph(text, "warning")
    if any(farm.blade_of(turbine) == 0 for turbine in farm.turbines or ()) or (
        farm.count and not farm.blade_length
    ):
        yield Paragraph(
            say("A blade length of 0 leaves out the blades, and understates every risk."), "warning"
        )


def _saving(economics: Economics) -> Paragraph:
    amount = money(abs(economics.saving.value))
    if economics.saving.value > 0:
        return Paragraph(say("The protection that stands saves {amount} a year.", amount=amount), "good")
    return Paragraph(
        say("The protection that stands costs {amount} a year more than it saves.", amount=amount), "warning"
    )


def _costs_table(economics: Economics) -> Table:
    return replace(site_tables.costs_table(economics), title=say("Costs of all turbines"))


def _energy_reason(energy: EnergyLoss) -> Paragraph:
    def amount(lost: Quantity, cost: Quantity | None) -> str:
        text = say("{energy} MWh a year", energy=figures(lost.value))
        return say("{text}, worth {cost}", text=text, cost=figures(cost.value)) if cost else text

    text = say(
        "Energy not delivered: {published}. By the turbines' strikes, not the days of thunder: {counted}.",
        published=amount(energy.farm_mwh, energy.cost),
        counted=amount(energy.farm_by_strikes_mwh, energy.cost_by_strikes),
    )
    return Paragraph(text, "neutral")


def _turbine_blocks(study: WindStudy) -> Iterator[Block]:
    def draw() -> "Figure":
        from fuzzyrisk.studies.wind.view.figures import layout_figure

        return layout_figure(study)

    if len(study.turbines) > 1:
        table = tables.turbines_table(study)
        yield table if len(table.rows) <= _MOST_TURBINES_IN_A_TERMINAL else ReportOnly([table])
        yield Picture(draw, say("Ground belongs to the turbine whose 1:3 cone stands highest above it."))
        titles = {
            "life": say("Loss of life, turbine by turbine"),
            "economic": say("Economic loss, turbine by turbine"),
        }
        yield ReportOnly([tables.each_turbine_table(study, kind, title) for kind, title in titles.items()])


def _energy_blocks(energy: EnergyLoss | None) -> Iterator[Block]:
    if energy is None:
        return

    def draw() -> "Figure":
        from fuzzyrisk.studies.wind.view.figures import year_figure

        return year_figure(energy)

    yield tables.energy_table(energy)
    yield Picture(draw, say("The energy that lightning is expected to cost, by the month of the strike."))


def _substation_blocks(yard: Assessment | None) -> Iterator[Block]:
    if yard:
        yield Heading(say("Substation: {name}", name=yard.site.title))
        yield site_reasons.verdict(yard)
        yield from site_reasons.reasons(yard)
        yield from site_reasons.assumed_paragraph(assumed_of(yard), yard)
        yield site_tables.components_table(yard)
        if yard.economics:
            yield site_tables.costs_table(yard.economics)


def _method(study: WindStudy) -> Table:
    """The steps of the most exposed turbine and of one month stand for the others."""
    table = equations_table(study.quantities)
    shown = {f"[{study.worst.strikes.name}]", "[Jul]"}
    rows = [
        (*row[:2], textwrap.shorten(row[2], 120, placeholder=" …"), *row[3:])
        for row in table.rows
        if ("[" not in row[0] or any(label in row[0] for label in shown)) and row[2].split("[")[0] != row[0]
    ]
    return replace(
        table, rows=rows, note=say("Where steps repeat, the most exposed turbine and July are shown.")
    )
