"""A wind farm's study for the terminal and the report."""

import textwrap
from collections.abc import Iterator
from dataclasses import replace

from fuzzyrisk.core.derivation import Quantity, assumed_values
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.iec62305.costs import Economics
from fuzzyrisk.iec62305.limits_page import (
    against_limit,
    beside_limits,
    check_name,
    exceeded_paragraph,
    limits_table,
    recommendation_paragraphs,
)
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.derivation import equations_table, inputs_table
from fuzzyrisk.report.page import Block, Heading, Page, Paragraph, Picture, ReportOnly, Table, Verdict
from fuzzyrisk.report.words import listed, money
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.view import reasons as site_reasons
from fuzzyrisk.studies.substation.view import tables as site_tables
from fuzzyrisk.studies.substation.view.data import assumed_of
from fuzzyrisk.studies.wind import STUDY
from fuzzyrisk.studies.wind.energy import EnergyLoss
from fuzzyrisk.studies.wind.study import WindStudy
from fuzzyrisk.studies.wind.turbine import Components, TurbineRisk

_MOST_TURBINES_IN_A_TERMINAL = 30
_SHELTERED_SHARE = 0.1


def wind_page(study: WindStudy) -> Page:
    """The verdict, its reasons and the measures to take, then the tables of turbines, energy and substation."""
    worst = study.worst
    blocks: list[Block] = [
        _verdict(study),
        *_risk_reasons(study),
        *recommendation_paragraphs(study.recommendation, say("for each turbine")),
        *_substation_reason(study),
        *_farm_reasons(study),
        *([_saving(study.economics)] if study.economics else ()),
        *([_energy_reason(study.energy)] if study.energy else ()),
        *assumed_paragraphs(assumed_values(study.quantities)),
        limits_table(worst.checks, study.recommendation, [check_name(check) for check in worst.checks]),
        components_table(worst),
        *_turbine_blocks(study),
        *_costs_blocks(study.economics),
        *_energy_blocks(study.energy),
        *_substation_blocks(study.substation),
        ReportOnly([inputs_table(study.quantities), _method(study)]),
    ]
    return Page(study.farm.name, blocks, study.farm.origin.sha256)


def _verdict(study: WindStudy) -> Verdict:
    count, yard = study.farm.turbine_count, study.substation
    failing = sum(not turbine.acceptable for turbine in study.turbines) * (study.farm.count or 1)
    if not failing:
        turbines = say("every turbine meets its limits")
    elif count == 1:
        turbines = say("the turbine exceeds a limit")
    else:
        turbines = say("a limit is exceeded at {failing} of {count} turbines", failing=failing, count=count)
    if yard:
        state = say("is protected") if yard.acceptable else say("is NOT protected")
        turbines = say("{turbines}; the substation {state}", turbines=turbines, state=state)
    if study.acceptable:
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
        if not check.acceptable:
            risk, letters = parts[check.name]
            value, letter = max((risk.parts[letter].value, letter) for letter in letters)
            name = (
                say("{name} of {turbine}", name=check.name, turbine=check.where)
                if check.where
                else check.name
            )
            yield exceeded_paragraph(check, check.value.title, name, f"R_{letter}", value)


def _substation_reason(study: WindStudy) -> Iterator[Paragraph]:
    """The measures "meet every limit" of the turbines alone."""
    if study.recommendation.upgrades and study.substation is not None and not study.substation.acceptable:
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
            "{text} Ground that turbines share is counted once; their separate areas would add up to {area} km².",
            text=text,
            area=figures(separate_m2 / 1e6),
        )
    elif farm.count and farm.count > 1:
        text = say("{text} The file gives no positions, so the areas are taken not to overlap.", text=text)
    yield Paragraph(text, "neutral")
    if sheltered := [each.name for each in strikes if each.own_share < _SHELTERED_SHARE]:
        text = say(
            "Neighbours take nearly all the area of {names}, which may understate the risk there.",
            names=listed(sheltered),
        )
        yield Paragraph(text, "warning")
    if 0 in (map(farm.blade_of, farm.turbines) if farm.turbines else [farm.blade_length]):
        yield Paragraph(
            say("A blade length of 0 leaves out the blades, and understates every risk."), "warning"
        )


def _saving(economics: Economics) -> Paragraph:
    amount = money(abs(economics.saving.value))
    if economics.saving.value > 0:
        return Paragraph(say("The existing protection saves {amount} a year.", amount=amount), "good")
    return Paragraph(
        say("The existing protection costs {amount} a year more than it saves.", amount=amount), "warning"
    )


def _costs_blocks(economics: Economics | None) -> Iterator[Table]:
    if economics:
        yield replace(site_tables.costs_table(economics), title=say("Costs of all turbines"))


def _energy_reason(energy: EnergyLoss) -> Paragraph:
    def amount(lost: Quantity, cost: Quantity | None) -> str:
        text = say("{energy} MWh a year", energy=figures(lost.value))
        return say("{text}, worth {cost}", text=text, cost=figures(cost.value)) if cost else text

    text = say(
        "The energy not delivered is {published}, estimated from the days of thunder. "
        "Estimated from the number of strikes to the turbines, it is {counted}.",
        published=amount(energy.farm_mwh, energy.cost),
        counted=amount(energy.farm_by_strikes_mwh, energy.cost_by_strikes),
    )
    return Paragraph(text, "neutral")


def _turbine_blocks(study: WindStudy) -> Iterator[Block]:
    if len(study.turbines) > 1:
        table = turbines_table(study)
        caption = say(
            "Where collection areas overlap, the ground counts for the turbine whose 1:3 cone is highest."
        )
        yield table if len(table.rows) <= _MOST_TURBINES_IN_A_TERMINAL else ReportOnly([table])
        yield Picture(lambda: STUDY.part("view.figures:layout_figure")(study), caption)
        titles = {
            "life": say("Loss of life, turbine by turbine"),
            "economic": say("Economic loss, turbine by turbine"),
        }
        yield ReportOnly([_each_turbine_table(study, kind, title) for kind, title in titles.items()])


def _energy_blocks(energy: EnergyLoss | None) -> Iterator[Block]:
    if energy:
        yield _energy_table(energy)
        caption = say("The energy that lightning is expected to cost, by the month of the strike.")
        yield Picture(lambda: STUDY.part("view.figures:year_figure")(energy), caption)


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


def components_table(turbine: TurbineRisk) -> Table:
    """One turbine's risk components for both kinds of loss. A star marks those left out of the total."""

    def cell(risk: Components, letter: str) -> str:
        left_out = letter in "ABCMUVWZ" and letter not in risk.counted
        return ("* " if left_out else "") + beside_limits(risk.parts[letter].value, turbine.checks)

    both = (turbine.life, turbine.economic)
    rows = [
        [f"R_{letter}", part.title, *(cell(risk, letter) for risk in both)]
        for letter, part in turbine.life.parts.items()
    ]
    rows.append(
        ["R1, R4", say("Total risk"), *(beside_limits(risk.total.value, turbine.checks) for risk in both)]
    )
    name = turbine.strikes.name
    title = say("Risks of {name}, per year", name=name) if name else say("Risks of each turbine, per year")
    starred = any(len(risk.counted) < len("ABCMUVWZ") for risk in both)
    note = say(
        "* Left out of the total. Failed systems count in R1 only with life_critical, "
        "and shock counts in R4 only if there are animals."
    )
    return Table(
        title, ["", say("Cause"), say("Loss of life"), say("Economic")], rows, note if starred else ""
    )


def turbines_table(study: WindStudy) -> Table:
    """A row for each turbine, with its area, its strikes, its risks and the limits that it exceeds."""
    rows = [
        [
            each.strikes.name,
            plain(each.strikes.height_m.value),
            figures(each.strikes.area_m2.value / 1e6),
            f"{100 * each.strikes.own_share:.0f} %",
            figures(each.strikes.n_d.value),
            *(against_limit(check) for check in each.checks),
            ", ".join(check.name for check in each.checks if not check.acceptable) or say("none"),
        ]
        for each in study.turbines
    ]
    columns = [say("Turbine"), say("Height, m"), say("Area, km²"), say("Share of its circle"), "N_D"]
    columns += [*(check.name for check in study.worst.checks), say("Limits exceeded")]
    return Table(say("Turbines"), columns, rows)


def _each_turbine_table(study: WindStudy, kind: str, title: str) -> Table:
    risks: list[Components] = [getattr(each, kind) for each in study.turbines]
    rows = [
        [each.strikes.name, *(figures(risk.parts[letter].value) for letter in "ABCMUVWZ")]
        for each, risk in zip(study.turbines, risks, strict=True)
    ]
    return Table(title, [say("Turbine"), *(f"R_{letter}" for letter in "ABCMUVWZ")], rows)


def _energy_table(energy: EnergyLoss) -> Table:
    fields = ("thunder_days", "direct_risk", "daily_mwh", "turbine_mwh", "by_strikes_mwh", "substation_mwh")
    rows = [[say(month.name), *(figures(getattr(month, f).value) for f in fields)] for month in energy.months]
    sums = [figures(sum(getattr(month, field).value for month in energy.months)) for field in fields]
    sums[fields.index("daily_mwh")] = ""
    columns = (
        say("Month"),
        say("Thunder days"),
        "R_D",
        say("Output, MWh/day"),
        say("One turbine, MWh"),
        say("By strikes, MWh"),
        say("Substation, MWh"),
    )
    note = say(
        "Values are for the average turbine. Its repair takes {turbine} days, and the substation's {substation}.",
        turbine=plain(energy.repair_days.value),
        substation=plain(energy.substation_repair_days.value),
    )
    return Table(say("Energy not delivered"), columns, [*rows, [say("Year"), *sums]], note)
