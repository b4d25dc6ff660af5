"""What gets through, as JSON and as blocks of a page."""

import math

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.page import Block, Paragraph, Table
from fuzzyrisk.shielding.strikes.openings import EVERY_CURRENT_KA
from fuzzyrisk.shielding.strikes.rates import PieceRates, Rates, StrikeRates
from fuzzyrisk.shielding.strikes.setup import StrikeSetup

_WORST_FEW = 5


def strikes_json(rates: StrikeRates) -> dict[str, object]:
    """Years are null where no damaging strike gets through, and the current where every current does."""
    setup = rates.setup
    return {
        **_rates_json(rates),
        "model": setup.model,
        "distribution": setup.distribution_name or setup.distribution.model_dump(exclude_defaults=True),
        "pieces": [
            {"name": piece.name, **_rates_json(piece), "withstand_ka": piece.withstand_ka}
            for piece in rates.pieces
        ],
        "assumed": setup.assumed,
    }


def strikes_blocks(rates: StrikeRates, every_piece: bool) -> list[Block]:
    """The rates in one sentence and a table, which has every piece or only the worst few."""
    ranked = sorted(rates.pieces, key=lambda piece: (-piece.damaging_per_year, -piece.strikes_per_year))
    shown = ranked if every_piece else ranked[:_WORST_FEW]
    title = say("What gets through")
    if len(shown) < len(ranked):
        title = say("What gets through: the worst {few} of {count} pieces", few=len(shown), count=len(ranked))
    columns = (
        say("Piece"),
        say("Strikes a year"),
        say("Damaging a year"),
        say("Years between failures"),
        say("Largest, kA"),
        say("Withstand, kA"),
    )
    rows = [(piece.name, *_cells(piece), _withstand(piece)) for piece in shown]
    rows.append((say("Whole site"), *_cells(rates), ""))
    return [Paragraph(_headline(rates)), Table(title, columns, rows, _method_note(rates.setup))]


def _rates_json(rates: Rates) -> dict[str, object]:
    years, every_current = rates.years_between_failures, math.isinf(rates.max_current_ka)
    return {
        "strikes_per_year": rates.strikes_per_year,
        "damaging_per_year": rates.damaging_per_year,
        "years_between_failures": None if math.isinf(years) else years,
        "max_current_ka": None if every_current else rates.max_current_ka,
        "every_current": every_current,
    }


def _headline(rates: StrikeRates) -> str:
    if not rates.max_current_ka:
        return say("No vertical leader reaches the equipment.")
    through = say("strokes of up to {current} kA get through", current=figures(rates.max_current_ka))
    if math.isinf(rates.max_current_ka):
        through = say("every current gets through")
    if not rates.damaging_per_year:
        return say("No damaging strike is expected; {through}.", through=through)
    years = figures(rates.years_between_failures)
    return say("One damaging strike in {years} years; {through}.", years=years, through=through)


def _cells(rates: Rates) -> tuple[str, ...]:
    years, current = rates.years_between_failures, rates.max_current_ka
    return (
        figures(rates.strikes_per_year),
        figures(rates.damaging_per_year),
        figures(years),
        f"> {EVERY_CURRENT_KA}" if math.isinf(current) else figures(current),
    )


def _withstand(piece: PieceRates) -> str:
    return say("0 (assumed)") if piece.withstand_ka is None else figures(piece.withstand_ka)


def _method_note(setup: StrikeSetup) -> str:
    def marked(text: str, key: str) -> str:
        return say("{text} (assumed)", text=text) if key in setup.assumed else text

    currents = setup.distribution_name or say(
        "median {median} kA", median=plain(setup.distribution.median_ka)
    )
    basis = say(
        "Vertical leaders. Striking distances: {model}. Currents: {currents}.",
        model=marked(setup.model, "strikes.model"),
        currents=marked(currents, "strikes.distribution"),
    )
    if setup.law.mast_factor:
        basis = say("{basis} The rates use k = 1 for masts too, which is on the safe side.", basis=basis)
    if ohms := setup.assumed.get("shielding.surge_impedance_ohm"):
        basis = say("{basis} Surge impedance: {ohms} Ω (assumed).", basis=basis, ohms=f"{ohms:g}")
    if "shielding.bil_kv" in setup.assumed:
        basis = say("{basis} With no bil_kv, every strike is assumed to do damage.", basis=basis)
    return basis
