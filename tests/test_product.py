"""What all commands and all kinds of file have in common."""

import json
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import typer

from fuzzyrisk.cli.app import app
from fuzzyrisk.io.documents import document_text, load_document
from fuzzyrisk.io.kinds import KINDS, examples
from fuzzyrisk.io.yaml_text import parse_yaml

STUDIES = ["site", "wind", "building", "line", "surge", "pollution", "earthing"]
STORED = sorted(Path(__file__).parent.glob("stored/*/*.yaml"))


def examples_of(kind):
    return [path for path in examples().values() if path.parent.name == kind and path.suffix == ".yaml"]


def data_of(text):
    return parse_yaml(text, "").data


def test_help_starts_with_the_main_job_and_lists_every_command(cli):
    listed = [
        line.split()[0] for line in cli("--help").stdout.splitlines() if line[:2] == "  " and line[2] != " "
    ]
    commands = typer.main.get_command(app).commands
    assert [name for name in listed if name in commands][:2] == ["design", "assess"]
    assert set(commands) <= set(listed)


def test_help_loads_no_heavy_library():
    program = "import sys, fuzzyrisk.cli.app; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout.split()
    assert not {"numpy", "scipy", "matplotlib", "pydantic", "networkx", "fastapi", "ezdxf", "yaml"} & set(
        loaded
    )


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_has_a_schema_that_its_examples_meet(cli, kind):
    validator = jsonschema.Draft202012Validator(json.loads(cli("schema", kind).stdout))
    validator.check_schema(validator.schema)
    files = [*examples_of(kind), *(path for path in STORED if path.stem.partition("-")[0] == kind)]
    assert examples_of(kind)
    for path in files:
        data = data_of(path.read_text(encoding="utf-8"))
        validator.validate(json.loads(json.dumps(data, default=str)))
    assert not validator.is_valid(data | {"no_such_key": 1})


@pytest.mark.parametrize("path", STORED, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_stored_file_opens_whole(path, knowledge):
    document = load_document(path, KINDS[path.stem.partition("-")[0]].load_model(), knowledge)
    assert data_of(document_text(document)).keys() == data_of(path.read_text(encoding="utf-8")).keys()


def test_every_kind_is_stored():
    assert {path.stem.partition("-")[0] for path in STORED} == set(KINDS)


@pytest.mark.parametrize("kind", KINDS)
def test_a_file_given_to_the_wrong_command_names_the_right_one(cli, kind):
    for other in set(STUDIES) - {kind}:
        result = cli(KINDS[other].command, examples_of(kind)[0])
        assert result.exit_code == 2
        assert f"use `fuzzyrisk {KINDS[kind].command}`" in result.stderr


@pytest.mark.parametrize(("name", "command"), [("a.csv", "map"), ("a.fis", "infer"), ("a.DXF", "cad import")])
def test_a_file_of_another_format_names_its_command(cli, tmp_path, name, command):
    (tmp_path / name).write_text("text")
    assert f"use `fuzzyrisk {command}`" in cli("assess", tmp_path / name).stderr


SAVED = {
    "Notepad": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "no last newline": lambda text: text.rstrip().encode(),
}


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_reads_as_people_save_it(kind, way, knowledge, tmp_path):
    clean, model = examples_of(kind)[0], KINDS[kind].load_model()
    (tmp_path / "saved.yaml").write_bytes(SAVED[way](clean.read_text(encoding="utf-8")))
    saved = load_document(tmp_path / "saved.yaml", model, knowledge)
    assert saved.as_data() == load_document(clean, model, knowledge).as_data()
