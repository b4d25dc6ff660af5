"""Why a quantity has its value: the chain that the calculation recorded."""

from typing import Any

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.derivation import value_text
from fuzzyrisk.report.explanation import chain_blocks, chain_to
from fuzzyrisk.report.page import Page, Table
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.sensitivity import Sensitivity, sensitivities


def explanation_page(assessment: Assessment, symbol: str) -> Page:
    """Every step that leads to `symbol`. For R_D, a table of sensitivities follows."""
    chain = chain_to(symbol, assessment.quantities)
    blocks = chain_blocks(chain)
    if chain[-1].symbol == "R_D":
        blocks.append(_sensitivity_table(assessment))
    return Page(assessment.site.title, blocks, assessment.site.origin.sha256)


def sensitivity_json(assessment: Assessment) -> list[dict[str, Any]]:
    """How each input moves R_D, the strongest first."""
    return [
        {
            "symbol": each.input.symbol,
            "key": each.input.key or None,
            "value": each.input.value,
            "assumed": each.input.kind == "assumed",
            "R_D_lower": each.lower,
            "R_D_higher": each.higher,
            "turns_at": each.turns_at,
        }
        for each in sensitivities(assessment)
    ]


def _sensitivity_table(assessment: Assessment) -> Table:
    def change(risk: float | None) -> str:
        if risk is None or not assessment.r_d:
            return ""
        return f"{round(100 * (risk / assessment.r_d - 1), 1) + 0.0:+.1f} %"

    def row(each: Sensitivity) -> tuple[str, ...]:
        step = each.input
        value = value_text(step) + (" ASSUMED" if step.kind == "assumed" else "")
        turn = say("never") if each.turns_at is None else figures(each.turns_at)
        return (step.symbol, step.key, value, change(each.lower), change(each.higher), turn)

    columns = ("Symbol", "Key", "Value", "R_D at −10 %", "R_D at +10 %", "Verdict changes at")
    note = say(
        "The verdict is that of the likely R_D against {limit}. One input moves at a time, and the shielding "
        "stays as it is. An input of 0 rises to 0.1.",
        limit=plain(assessment.limit),
    )
    return Table(say("Sensitivity"), columns, [row(each) for each in sensitivities(assessment)], note)
