"""Every study is run in the same way, from the command line and from Python."""

import html
import json
import pickle
import subprocess
import sys
from importlib import import_module
from pathlib import Path
from typing import get_args, get_type_hints

import pytest
import typer
import yaml

import fuzzyrisk
from fuzzyrisk.aliases import ALIASES
from fuzzyrisk.cli.app import app
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.results import Record
from fuzzyrisk.studies.registry import STUDIES
from fuzzyrisk.studies.running import study_of

# For each command: a quick example, its flags, and a change that alters the result.
RUNS = {
    "design": ("djerdap-400kv", {}, {"thunder_days": 20}),
    "assess": ("djerdap-400kv", {}, {"thunder_days": 20}),
    "compare": ("yard-110kv", {}, {"thunder_days": 20}),
    "map": ("fleet-illustrative", {}, {"thunder_days": 20}),
    "wind": ("v100-hub-only", {}, {"thunder_days": 20}),
    "building": ("country-house", {}, {"thunder_days": 20}),
    "line": ("line-35kv-bare", {"quick": True}, {"thunder_days": 20}),
    "surge": ("open-entrance-220kv", {"quick": True}, {"equipment.0.withstand_kv": 900}),
    "pollution": ("zabrze-110kv", {}, {"voltage_kv": 120}),
    "earthing": ("osijek-earthing", {}, {"tolerable_unavailability": 1e-12}),
}


def test_every_study_is_tried_here():
    assert RUNS.keys() == STUDIES.keys()


@pytest.mark.parametrize("command", STUDIES)
def test_the_command_line_and_python_give_the_same_answer(command, cli_json):
    example, flags, changes = RUNS[command]
    shared = {flag for option in typer.main.get_command(app).commands[command].params for flag in option.opts}
    assert shared >= {"--set", "--check", "--report", "--plot", "--json", "--knowledge-base"}
    typed = [*(f"--{flag}" for flag in flags), *(f"--set={key}={value}" for key, value in changes.items())]
    data = cli_json(command, example, *typed)
    assert data.keys() >= {"acceptable", "assumed", "warnings"}
    assert data["acceptable"] in ((None,) if flags else (True, False))
    assert fuzzyrisk.run(example, command=command, set=changes, **flags).to_dict() == data
    assert fuzzyrisk.run(example, command=command, **flags).to_dict() != data


@pytest.mark.parametrize("command", STUDIES)
def test_a_result_writes_its_report_and_its_plot(command, tmp_path):
    example, flags, _ = RUNS[command]
    chosen = {"command": command} if command in ("design", "compare") else {}
    result = fuzzyrisk.run(example, **chosen, **flags)
    result.report(tmp_path / "report.html")
    result.plot(str(tmp_path / "plot.png"))
    assert "Made by fuzzyrisk" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("command", STUDIES)
def test_a_result_can_come_back_from_another_process(command):
    example, flags, _ = RUNS[command]
    result = fuzzyrisk.run(example, command=command, progress=lambda _: None, **flags)
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()


def test_python_takes_changes_as_they_are_typed_for_set():
    typed = fuzzyrisk.run("country-house", set=["thunder_days=20"])
    assert typed.to_dict() == fuzzyrisk.run("country-house", set={"thunder_days": 20}).to_dict()


def test_a_file_with_one_key_that_no_site_has_is_read_as_the_kind_that_has_it(tmp_path):
    (path := tmp_path / "house.yaml").write_text("format: 1\nzones: []\n")
    assert study_of(path).command == "building"


@pytest.mark.parametrize("command", ["assess", "wind", "building", "line", "surge", "pollution"])
def test_a_mapping_is_run_as_the_study_that_its_keys_describe(command):
    example, flags, _ = RUNS[command]
    keys = yaml.safe_load(examples()[example].read_text(encoding="utf-8"))
    assert fuzzyrisk.run(keys, **flags).to_dict() == fuzzyrisk.run(example, **flags).to_dict()


@pytest.mark.parametrize(("limit", "status"), [(1e-12, 1), (0.5, 0)])
def test_check_follows_acceptable(cli, limit, status):
    result = cli(
        "earthing", "osijek-earthing", "--set", f"tolerable_unavailability={limit}", "--check", "--json"
    )
    assert (result.exit_code, json.loads(result.stdout)["acceptable"]) == (status, not status)


def test_a_notebook_shows_the_report_with_names_as_text():
    shown = fuzzyrisk.run("zabrze-110kv", set={"name": '"><script>'})._repr_html_()
    assert shown.startswith("<iframe sandbox") and shown.count("<") == 2
    assert "&lt;script&gt;" in html.unescape(shown) and "<script>" not in html.unescape(shown)


def test_a_warning_about_the_input_is_given_once_and_is_repeated_in_every_output(cli, tmp_path):
    report = tmp_path / "report.html"
    result = cli("assess", "djerdap-400kv", "--set", "size.height=90", "--json", "--report", report)
    [warning] = json.loads(result.stdout)["warnings"]
    assert result.stderr.count(warning) == 1
    assert html.escape(warning, quote=False) in report.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("source", "arguments", "message"),
    [
        ("line-35kv-bare", {"quik": True}, "did you mean 'quick'"),
        ("yard-110kv", {"command": "desing"}, "did you mean 'design'"),
        ("stormy-climate", {}, "fuzzyrisk infer"),
        ("country-house", {"command": "assess"}, "fuzzyrisk building"),
        ("country-house", {"lang": "sr"}, "English only"),
        ("country-house", {"report": "report.txt"}, r"must end in \.html"),
    ],
)
def test_a_wrong_request_is_named(source, arguments, message):
    with pytest.raises(fuzzyrisk.InputError, match=message):
        fuzzyrisk.run(source, **arguments)


@pytest.mark.parametrize("old", ALIASES)
def test_an_old_path_gives_the_present_module(old):
    assert import_module(f"fuzzyrisk.{old}") is import_module(f"fuzzyrisk.{ALIASES[old]}")


def test_the_imports_that_the_manual_has_shown_work_in_a_fresh_interpreter():
    program = """
from fuzzyrisk.earthing.model import EarthingSystem
from fuzzyrisk.earthing.study import study
from fuzzyrisk.formats.documents import load_document
from fuzzyrisk.formats.rules import load_rules
import fuzzyrisk.earthing.model, fuzzyrisk.studies.earthing.model as present
assert fuzzyrisk.earthing.model.EarthingSystem is EarthingSystem is present.EarthingSystem
assert load_rules is fuzzyrisk.load_rules
assert study(load_document("osijek-earthing", EarthingSystem)).quantities
"""
    subprocess.run([sys.executable, "-c", program], check=True, cwd=Path(fuzzyrisk.__file__).parents[1])
    with pytest.raises(ModuleNotFoundError):
        import_module("fuzzyrisk.formats.nothing")


def test_the_annotations_of_a_result_name_keys_that_it_has():
    """They are what an editor offers."""

    def check(record, kind):
        for key, hint in get_type_hints(kind).items():
            value = record[key]
            inner = next(
                (t for t in (hint, *get_args(hint)) if isinstance(t, type) and issubclass(t, Record)), None
            )
            for item in value if isinstance(value, list) else [value]:
                if inner and item is not None:
                    check(item, inner)

    design = fuzzyrisk.design("yard-110kv")
    for result in (design, fuzzyrisk.assess(design.site)):
        check(result, type(result))
    assert Path(fuzzyrisk.__file__).with_name("py.typed").exists()


def test_python_does_not_write_over_its_input_either(tmp_path):
    site = tmp_path / "site.yaml"
    site.write_bytes(before := examples()["djerdap-400kv"].read_bytes())
    with pytest.raises(fuzzyrisk.InputError, match="is an input of this run"):
        fuzzyrisk.run(site, command="design", output=site)
    assert site.read_bytes() == before
