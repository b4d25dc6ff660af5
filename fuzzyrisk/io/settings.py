"""`KEY=VALUE` as typed on a command line."""

from collections.abc import Iterable
from typing import Any

from fuzzyrisk.core.errors import InputError, shown
from fuzzyrisk.core.model import as_number
from fuzzyrisk.io.yaml_text import parse_yaml


def parse_value(text: str, key: str) -> Any:
    """A value written as in a site file. A name stays the text that was typed."""
    if key.split(".")[-1] == "name" and not text.startswith(("'", '"')):
        return text
    try:
        value, _, faults = parse_yaml(text, key)
    except InputError as error:
        faults = list(error.faults)
    if faults:
        raise InputError(*(f"{key}: {fault.message}" for fault in faults))
    return value


def parse_settings(settings: Iterable[str]) -> dict[str, Any]:
    """The values that `--set KEY=VALUE` options give, by dotted key. Of a repeated key, the last value counts."""
    values = {}
    for setting in settings:
        key, equals, text = (part.strip() for part in setting.partition("="))
        if not (key and equals and text):
            raise InputError(f"--set: found {shown(setting)}; allowed: KEY=VALUE, such as thunder_days=40")
        values[key] = parse_value(text, key)
    return values


def listed_numbers(flag: str, listed: str | Iterable[float]) -> list[float]:
    """The numbers that a flag lists with commas between them, or that Python gives as a sequence."""
    try:
        return [as_number(item) for item in (listed.split(",") if isinstance(listed, str) else listed)]
    except ValueError as error:
        raise InputError(f"{flag}: {error}") from None
