"""The tables of a wind farm's page."""

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.iec62305.limits_page import against_limit, beside_limits
from fuzzyrisk.report.page import Table
from fuzzyrisk.studies.wind.energy import EnergyLoss
from fuzzyrisk.studies.wind.study import WindStudy
from fuzzyrisk.studies.wind.turbine import Components, TurbineRisk


def components_table(turbine: TurbineRisk) -> Table:
    def cell(risk: Components, letter: str) -> str:
        left_out = letter in "ABCMUVWZ" and letter not in risk.counted
        return ("* " if left_out else "") + beside_limits(risk.parts[letter].value, turbine.checks)

    both = (turbine.life, turbine.economic)
    rows = [
        [f"R_{letter}", part.title, *(cell(risk, letter) for risk in both)]
        for letter, part in turbine.life.parts.items()
    ]
    rows.append(
        ["R1, R4", say("The risk"), *(beside_limits(risk.total.value, turbine.checks) for risk in both)]
    )
    name = turbine.strikes.name
    title = say("Risks of {name}, per year", name=name) if name else say("Risks of each turbine, per year")
    starred = any(len(risk.counted) < len("ABCMUVWZ") for risk in both)
    note = say(
        "* Not in R1 or R4: failed systems count for life if life_critical, and shock for money if there are animals."
    )
    return Table(
        title, ["", say("Cause"), say("Loss of life"), say("Economic")], rows, note if starred else ""
    )


def turbines_table(study: WindStudy) -> Table:
    rows = [
        [
            each.strikes.name,
            plain(each.strikes.height_m.value),
            figures(each.strikes.area_m2.value / 1e6),
            f"{100 * each.strikes.own_share:.0f} %",
            figures(each.strikes.n_d.value),
            *(against_limit(check) for check in each.checks),
            ", ".join(check.name for check in each.checks if not check.met) or say("none"),
        ]
        for each in study.turbines
    ]
    columns = [say("Turbine"), say("Height, m"), say("Area, km²"), say("Of its circle"), "N_D"]
    columns += [*(check.name for check in study.worst.checks), say("Limits exceeded")]
    return Table(say("Turbines"), columns, rows)


def each_turbine_table(study: WindStudy, kind: str, title: str) -> Table:
    risks: list[Components] = [getattr(each, kind) for each in study.turbines]
    rows = [
        [each.strikes.name, *(figures(risk.parts[letter].value) for letter in "ABCMUVWZ")]
        for each, risk in zip(study.turbines, risks, strict=True)
    ]
    return Table(title, [say("Turbine"), *(f"R_{letter}" for letter in "ABCMUVWZ")], rows)


def energy_table(energy: EnergyLoss) -> Table:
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
        "For the mean turbine. Repairs take {turbine} days, and {substation} for the substation.",
        turbine=plain(energy.repair_days.value),
        substation=plain(energy.substation_repair_days.value),
    )
    return Table(say("Energy not delivered"), columns, [*rows, [say("Year"), *sums]], note)
