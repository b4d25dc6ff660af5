"""Published values beside ours. `python -m fuzzyrisk.validation` prints them all as Markdown."""

from importlib import import_module

from fuzzyrisk.studies.cases import Case

# Each is a module here with `cases()`.
SUBJECTS = {
    "sites": "Substations: risk and costs",
    "fuzzy_tables": "Substations: the fuzzy tables",
    "zones": "Protected zones and designs",
    "empirical": "TP-25",
    "strikes": "Strike rates and IEEE 998",
    "wind": "Wind farms",
    "building": "Buildings",
    "line": "Overhead lines",
    "surge": "Surges at the transformer",
    "pollution": "Pollution",
    "earthing": "Earthing",
}


def cases_of(subject: str) -> list[Case]:
    return list(import_module(f"{__name__}.{subject}").cases())
