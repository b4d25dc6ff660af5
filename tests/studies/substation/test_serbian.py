"""A report in Serbian leaves none of our sentences in English."""

import ast
import re
from pathlib import Path
from string import Formatter

import pytest

import fuzzyrisk
from fuzzyrisk.io.language import load_catalogue
from fuzzyrisk.studies.substation.advice.files import load_advice_rules

PACKAGE = Path(fuzzyrisk.__file__).parent
STORED = Path(__file__).parents[2] / "stored" / "format-1"
# The modules whose sentences can reach the report of `assess` or `design`.
SPEAKING = [
    "climate/*.py",
    "iec62305/substation.py",
    "iec62305/costs.py",
    "report/assumed.py",
    "report/derivation.py",
    "report/html.py",
    "report/words.py",
    "shielding/**/*.py",
    "studies/running.py",
    "studies/substation/*.py",
    "studies/substation/advice/*.py",
    "studies/substation/design/*.py",
    "studies/substation/view/*.py",
]
SILENT = re.compile(r"sensitiv|comparison|explanation|measures")
RUNS = [
    [
        "assess",
        STORED / "site-layout.yaml",
        "--set",
        "shielding={model: ieee998_legacy}",
        "--set",
        "voltage_kv=750",
    ],
    ["design", STORED / "site-layout.yaml", "--strikes"],
    ["assess", STORED / "site-counted.yaml"],
    ["design", "djerdap-400kv", "--set", "thunder_days=null", "--set", "protection_level=IV"],
    ["assess", "yard-110kv", "--set", "shielding.model=tp25"],
    ["assess", "yard-220kv", "--set", "shielding={model: ieee998, bil_kv: 900, bus_radius: 0.02}"],
]


def templates_in_source():
    for path in (
        p for pattern in SPEAKING for p in sorted(PACKAGE.glob(pattern)) if not SILENT.search(p.name)
    ):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "say":
                yield from (arg.value for arg in node.args if isinstance(arg, ast.Constant))


def has_words(template):
    """More than fields, symbols and units."""
    return bool(re.search(r"\b[A-Za-z][a-z]{2,}\b", re.sub(r"\{.*?\}", "", template)))


def fields(template):
    return sorted({(name, spec) for _, name, spec, _ in Formatter().parse(template) if name})


@pytest.fixture(scope="module")
def catalogue(knowledge):
    return load_catalogue("sr", knowledge)


def test_every_sentence_in_the_source_is_translated(catalogue):
    assert sorted({t for t in templates_in_source() if has_words(t) and t not in catalogue}) == []


def test_every_piece_of_advice_is_translated(catalogue):
    assert [rule.name for rule in load_advice_rules().advice if rule.message not in catalogue] == []


def test_translations_keep_their_fields_and_the_latin_script(catalogue):
    assert [english for english, serbian in catalogue.items() if fields(english) != fields(serbian)] == []
    assert not re.search("[Ѐ-ӿ]", "".join(catalogue.values()))


@pytest.mark.parametrize("arguments", RUNS, ids=lambda run: Path(run[1]).stem)
def test_a_whole_report(arguments, catalogue, cli, monkeypatch, tmp_path):
    missing = set()

    class Watched(dict):
        def get(self, template, default=None):
            missing.update({template} - self.keys())
            return super().get(template, default)

    monkeypatch.setattr("fuzzyrisk.io.language.load_catalogue", lambda *_: Watched(catalogue))
    result = cli(*arguments, "--report", tmp_path / "report.html", "--lang", "sr")
    assert result.exit_code == 0, result.stderr
    assert sorted(filter(has_words, missing)) == []
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert '<html lang="sr-Latn">' in report
    assert not re.search(r"\b(the|and|of|is|with)\b", re.sub(r"(?s)<style>.*</style>|<[^>]*>", " ", report))
