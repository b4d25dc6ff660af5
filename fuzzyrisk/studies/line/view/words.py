"""Numbers and names that a line's page and its pictures write alike."""

from fuzzyrisk.core.language import figures, say
from fuzzyrisk.studies.line.study import LineResult

SWEEP_TITLES = {
    "footing_ohm": say("Footing resistance, Ω"),
    "height": say("Tower height, m"),
    "shielding_angle": say("Shielding angle, °"),
}


def rate_text(value: float) -> str:
    """Two decimals from 1 upwards, and three significant figures below."""
    return f"{value:.2f}" if value >= 1 else figures(value)


def unestimated(result: LineResult, cause: str) -> bool:
    """Whether the result's rates leave this cause out, so that its zero must not be shown."""
    shielded = result.setting.overhead.tower.shield_wires is not None
    return cause == "shielding_failure" and shielded and not result.simulation
