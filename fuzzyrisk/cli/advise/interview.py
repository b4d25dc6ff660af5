"""Questions that end in a site file. Each answer is checked as the file would be."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fuzzyrisk.cli.advise.changing import typed_value
from fuzzyrisk.cli.advise.dialogue import Dialogue
from fuzzyrisk.cli.advise.filing import typed_path
from fuzzyrisk.cli.advise.keys import choices_for
from fuzzyrisk.cli.advise.shapes import PARTS, parse_entry
from fuzzyrisk.cli.advise.site_file import SiteFiles
from fuzzyrisk.cli.advise.words import first_word, numbers
from fuzzyrisk.core.defaults import site_defaults
from fuzzyrisk.core.errors import InputError, shown, unknown
from fuzzyrisk.core.knowledge import match_choice
from fuzzyrisk.core.model import validate
from fuzzyrisk.io.coordinates import parse_position, split_position
from fuzzyrisk.io.text import folded
from fuzzyrisk.report.page import Paragraph
from fuzzyrisk.session.layout import free_name
from fuzzyrisk.studies.substation.assessment import assess_site
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.model import Site

Data = dict[str, Any]

_FACTORS = {
    "surroundings": "What surrounds it",
    "block_transformer": "Does the line come in through a transformer",
    "environment": "The line's environment",
    "protection_level": "Protection level",
    "fire_provisions": "Fire provisions",
    "fire_risk": "Risk of fire",
}
_LAYOUT_HELP = (
    "box [NAME] min X Y Z max X Y Z",
    "conductor [NAME] from X Y Z to X Y Z [sag S]",
    "point [NAME] at X Y Z",
    "rod [NAME] at X Y height H",
    "wire [NAME] from X Y Z to X Y Z [sag S]",
)


@dataclass(frozen=True)
class _Question:
    """`read` turns an answer into keys of the site. With no `default`, only an `optional` one may be empty."""

    prompt: str
    read: Callable[[str], Data]
    optional: bool = False
    choices: list[str] = field(default_factory=list)
    preface: Paragraph | None = None
    default: str = ""


class Interview:
    """Asks for the data of a new site, and assesses it after each answer so that a fault shows at once."""

    def __init__(self, criteria: Criteria, files: SiteFiles, dialogue: Dialogue) -> None:
        self.criteria, self.files, self.dialogue = criteria, files, dialogue

    def run(self) -> str:
        """Ask every question, write the site file, and return its name."""
        self.dialogue.show(
            Paragraph(
                "Press Enter to accept the default in brackets; results will mark it as assumed. "
                "Type `back` to return to the previous question."
            ),
            title="A new site",
        )
        answers: list[Data] = []
        last_prompt = ""
        while "file" not in (data := _merged(answers)):
            question = list(self._questions(data, answers))[len(answers)]
            if question.preface and question.prompt != last_prompt:
                self.dialogue.show(question.preface)
            last_prompt = question.prompt
            try:
                text = self.dialogue.answer(f"{question.prompt}: ", question.choices).strip()
                if text.lower() == "back":
                    del answers[-1:]
                else:
                    answers.append(self._checked(question, text or question.default, answers))
            except InputError as error:
                self.dialogue.refuse(error)
            except KeyboardInterrupt:
                if not (answers and self.dialogue.interactive) or self.dialogue.confirm("Drop the answers?"):
                    raise
        return str(data["file"])

    def _checked(self, question: _Question, text: str, earlier: list[Data]) -> Data:
        if not text and not question.optional:
            raise InputError("an answer is required here")
        try:
            answer = question.read(text) if text else {}
        except InputError:
            raise
        except ValueError as error:
            raise InputError(str(error)) from None
        assess_site(self._site(_merged([*earlier, answer])), self.criteria)
        return answer

    def _site(self, data: Data) -> Site:
        """With placeholders for what is yet to be asked, so that a fault is always in the last answer."""
        data = {key: value for key, value in data.items() if key in Site.file_keys()}
        if not data.keys() & {"thunder_days", "location"}:
            data["thunder_days"] = 1
        if not data.keys() & {"size", "equipment"}:
            data["collection_area_m2"] = 1
        if not data.keys() & {"counted", "coverage", "equipment"}:
            data["coverage"] = 1
        return validate(Site, data, knowledge=self.criteria.knowledge)

    def _questions(self, data: Data, answers: list[Data]) -> Iterator[_Question]:
        yield _Question("Name of the substation [none]", lambda text: {"name": text}, optional=True)
        yield _Question("Thunder days a year [from its position]", _reader("thunder_days"), optional=True)
        if "thunder_days" not in data:
            yield _Question("Latitude and longitude, such as 44.66, 22.53", _position)
        ways = ["layout", "counted", "coverage"]
        yield _Question(
            "Shielding is given as (layout, counted, coverage)",
            lambda text: {"way": match_choice(text, ways)},
            choices=ways,
            preface=Paragraph(
                "A layout gives positions, and only then is the geometry checked. Otherwise, count the "
                "wires and rods, or state the share that is covered."
            ),
        )
        if data.get("way") == "layout":
            yield from self._layout_questions(data, answers)
        else:
            yield from _summary_questions(data)
        yield from self._factor_questions()
        yield _Question(
            "Value of structures, equipment and contents, and price of protection [no costs]",
            lambda text: {"costs": _keyed(text, "building", "equipment", "contents", "protection")},
            optional=True,
        )
        name = f"{'-'.join(re.findall('[a-z0-9]+', folded(data.get('name', ''))))[:60] or 'site'}.yaml"
        yield _Question(f"File to write [{name}]", lambda text: self._write(data, text), default=name)

    def _layout_questions(self, data: Data, answers: list[Data]) -> Iterator[_Question]:
        units = ["m", "ft"]
        yield _Question("Unit of length (m, ft) [m]", _reader("units"), optional=True, choices=units)
        preface = Paragraph(
            "Enter the equipment first, then the rods and wires, one on each line:", None, _LAYOUT_HELP
        )
        entries = sum(bool(answer.keys() & {"equipment", "terminals"}) for answer in answers)
        for number in range(entries + 1):
            yield _Question(
                "Next [no more]" if number else "First piece",
                lambda text: self._entry(data, text),
                optional=number > 0,
                choices=list(PARTS),
                preface=None if number else preface,
            )

    def _entry(self, data: Data, text: str) -> Data:
        kind, rest = first_word(text.removeprefix("add "))
        if (kind := kind.lower()) not in PARTS:
            raise InputError(unknown("kind", kind, PARTS))
        entry = {"name": free_name(data, kind), **parse_entry(kind, rest, self._site(data).terminals)}
        return {"terminals" if kind in ("rod", "wire") else "equipment": [entry]}

    def _factor_questions(self) -> Iterator[_Question]:
        defaults = dict(site_defaults(self.criteria.knowledge).factors)
        defaults["block_transformer"] = "yes" if defaults["transformer"] == "present" else "no"
        for key, title in _FACTORS.items():
            choices = (
                ["yes", "no"] if key == "block_transformer" else choices_for(key, self.criteria.knowledge)
            )
            yield _Question(f"{title} ({', '.join(choices)}) [{defaults[key]}]", _reader(key), True, choices)

    def _write(self, data: Data, text: str) -> Data:
        path = Path(typed_path(text))
        if self.files.check(path) and not (
            self.dialogue.interactive and self.dialogue.confirm(f"Replace {path}?")
        ):
            raise InputError(f"{shown(text)} exists and was left alone; name another file")
        self.files.save(self._site(data), path)
        self.dialogue.show(Paragraph(f"Saved {path}.", "good"))
        return {"file": path}


def _summary_questions(data: Data) -> Iterator[_Question]:
    yield _Question(
        "Length, width and height in metres", lambda text: {"size": _keyed(text, "length", "width", "height")}
    )
    if data.get("way") == "coverage":
        yield _Question("Covered share, from 0 to 1", _reader("coverage"))
        return
    yield _Question(
        "Wires and rods that give full coverage, such as 4 0",
        lambda text: {"counted": {**_keyed(text, "wires", "rods"), "installed": 0}},
    )
    yield _Question(
        "How many of them are installed",
        lambda text: {"counted": {**data["counted"], "installed": numbers(text, 1)[0]}},
    )


def _merged(answers: list[Data]) -> Data:
    data: Data = {"format": 1}
    for key, value in (item for answer in answers for item in answer.items()):
        data[key] = [*data.get(key, ()), *value] if isinstance(value, list) else value
    return data


def _reader(key: str) -> Callable[[str], Data]:
    def read(text: str) -> Data:
        if (value := typed_value(key, text)) is None or isinstance(value, list):
            raise InputError(f"found {shown(text)}; allowed: one value")
        return {key: value}

    return read


def _keyed(text: str, *keys: str) -> Data:
    return dict(zip(keys, numbers(text, len(keys)), strict=True))


def _position(text: str) -> Data:
    latitude, longitude = parse_position(*split_position(text))
    return {"location": {"latitude": latitude, "longitude": longitude}}
