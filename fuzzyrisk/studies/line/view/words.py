"""Numbers and names that a line's page and its pictures write alike."""

from fuzzyrisk.core.language import figures, plain, say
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


def estimate_warnings(result: LineResult) -> list[str]:
    """Where a quick estimate that stands alone is known to be too low."""
    if result.simulation:
        return []
    overhead, found = result.setting.overhead, list[str]()
    if overhead.tower.shield_wires:
        found.append(say("The quick estimate leaves out shielding failures."))
    if result.line.screening:
        text = say(
            "The quick estimate leaves out the voltage induced by flashes to the trees and buildings beside the "
            "line, so it can be ten times too low. Leave out --quick to count them."
        )
        found.append(text)
    insulators = overhead.insulators
    usual_m = insulators.withstand_kv / overhead.coefficients.volt_time.withstand_kv_per_m
    if insulators.length and insulators.length < 0.95 * usual_m:
        text = say(
            "The quick estimate uses only withstand_kv, but a string of {length} m is short for that voltage and "
            "flashes over sooner. Leave out --quick to count that.",
            length=plain(insulators.length),
        )
        found.append(text)
    return found
