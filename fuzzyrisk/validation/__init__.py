"""Published values beside ours. `python -m fuzzyrisk.validation` prints them all as Markdown."""

from fuzzyrisk.studies.cases import Case
from fuzzyrisk.studies.registry import STUDIES

# Each heading of the page, with its study and the module that holds its cases.
SUBJECTS = {heading: (study, module) for study in STUDIES.values() for heading, module in study.cases.items()}


def cases_of(subject: str) -> list[Case]:
    """The cases under one heading, each with the values that fuzzyrisk computes now."""
    study, module = SUBJECTS[subject]
    return list(study.part(f"{module}:cases")())
