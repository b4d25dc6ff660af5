"""Numbers that YAML reads in one way, and that their author may have meant in another."""

import re

from fuzzyrisk.core.errors import KeyPath

# What runs to thousands. Elsewhere, as in a height or a coordinate, 12.500 has three decimals.
_LARGE = re.compile(
    r"collection_area_m2|costs?|prices?|price_per_mwh|monthly_mwh|power_curve|"
    r"units|strings|count|flashovers|hours|repair_hours|mean_months_to_flashover"
)
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_OCTAL = re.compile(r"[-+]?0+[1-7][0-7]+")
_POWER_OF_TEN = re.compile(r"10[eE](-[0-9]+)")


def ambiguity(text: str, path: KeyPath) -> str | None:
    """How the unquoted scalar `text` at `path` is read and how to confirm it, if that is in doubt."""
    if _THOUSANDS.fullmatch(text) and any(_LARGE.fullmatch(str(key)) for key in path):
        thousands = text.replace(".", "")
        return f"{text} is read as {float(text):g}; write {thousands} if the point marks thousands, or else {text}0"
    if _OCTAL.fullmatch(text) and len(text) < 20:
        return (
            f"{text} is read as {int(text)}, but as {int(text, 8)} by older YAML; leave out the leading zero"
        )
    if (power := _POWER_OF_TEN.fullmatch(text)) and len(text) < 20:
        read = f"1e{int(power[1]) + 1}"
        return f"{text} is read as {read}; write 1e{power[1]} for that power of ten, or else {read}"
    return None
