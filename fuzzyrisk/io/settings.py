"""`KEY=VALUE` as typed on a command line."""

from collections.abc import Iterable
from typing import Any

from fuzzyrisk.core.errors import InputError, shown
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
    values = {}
    for setting in settings:
        key, equals, text = (part.strip() for part in setting.partition("="))
        if not (key and equals and text):
            raise InputError(f"--set: found {shown(setting)}; allowed: KEY=VALUE, such as thunder_days=40")
        values[key] = parse_value(text, key)
    return values
