"""Published values beside ours. `python -m fuzzyrisk.validation` prints them all as Markdown."""

from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.cases import CaseFile
from fuzzyrisk.studies.registry import STUDIES
from fuzzyrisk.validation.comparison import Case
from fuzzyrisk.validation.runner import run_cases

# Each heading of the page, with its study and the name of its file in `knowledge_base/published/`.
SUBJECTS = {heading: (study, name) for study in STUDIES.values() for heading, name in study.cases.items()}


def file_of(subject: str) -> CaseFile:
    """The file of the cases under one heading, checked but not yet run."""
    return load_knowledge().read(f"published/{SUBJECTS[subject][1]}", CaseFile)


def cases_of(subject: str) -> list[Case]:
    """The cases under one heading, each with the values that fuzzyrisk computes now."""
    return run_cases(file_of(subject), SUBJECTS[subject][0])
