"""A full disk, a closed pipe, Ctrl-C and a read-only output each give one line, and replace nothing."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from fuzzyrisk.io.kinds import examples

resource = pytest.importorskip("resource", reason="these faults are staged by POSIX means")
ROOT = Path(__file__).parents[2]
WRITERS = [
    "assess morava-110kv --report out.html",
    "assess morava-110kv --plot out.png",
    "assess yard-110kv --dxf out.dxf",
    "design yard-110kv -o out.yaml",
    "compare yard-110kv --report out.html",
    "explain morava-110kv --report out.html",
    "cad export yard-110kv -o out.dxf",
    "cad import yard-drawing --layers yard-layers --set thunder_days=30 -o out.yaml",
    "map -o out.xlsx",
    "wind banat-farm --plot out.svg",
    "building country-house --report out.html",
    "line line-110kv --report out.html",
    "surge cable-entrance-110kv --plot out.pdf",
    "pollution zabrze-110kv --report out.html",
    "earthing osijek-earthing --report out.html",
    "infer direct_strike --table cases.csv -o out.csv",
    "rules check direct_strike --report out.html",
    "rules convert stormy-climate out.fis",
    "rules plot stormy-climate -o out.png",
]


def run(folder, *arguments, largest_file=None, program=("-m", "fuzzyrisk"), **streams):
    def prepare():
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # a suite in the background inherits it ignored
        if largest_file is not None:
            resource.setrlimit(resource.RLIMIT_FSIZE, (largest_file, largest_file))

    return subprocess.run(
        [sys.executable, "-B", *program, *arguments],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        preexec_fn=prepare,
        start_new_session=True,
        text=True,
        timeout=100,
        **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams},
    )


def contents(folder):
    return {path.name: path.read_text(encoding="utf-8") for path in folder.iterdir()}


@pytest.mark.parametrize("locked", ["file", "folder"])
@pytest.mark.parametrize("command", WRITERS)
def test_a_read_only_output_is_refused(cli, tmp_path, monkeypatch, command, locked):
    monkeypatch.chdir(tmp_path)
    name = command.split()[-1]
    Path(name).write_text("old", encoding="utf-8")
    Path(name if locked == "file" else ".").chmod(0o555)
    result = cli(*command.split())
    tmp_path.chmod(0o755)
    (line,) = result.stderr.splitlines()
    assert (result.exit_code, result.stdout, contents(tmp_path)) == (2, "", {name: "old"})
    assert line.startswith(f"error: {name}: ")
    assert "read-only" in line


def test_it_is_refused_before_the_calculation(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("fuzzyrisk.studies.fleet.study.study", lambda *_: pytest.fail("it was calculated"))
    (tmp_path / "map.csv").touch(0o444)
    assert "read-only" in cli("map", "-o", tmp_path / "map.csv").stderr


@pytest.mark.parametrize(
    "command",
    ["map -o out.xlsx", "cad export yard-110kv -o out.dxf", "earthing osijek-earthing --plot out.svg"],
)
def test_a_disk_that_fills_up(tmp_path, command):
    import matplotlib.font_manager  # noqa: F401 - its cache is written here, where there is room

    name = command.split()[-1]
    (tmp_path / name).write_text("old", encoding="utf-8")
    result = run(tmp_path, *command.split(), largest_file=1000)
    assert (result.returncode, result.stderr) == (2, f"error: {name}: cannot be written: file too large\n")
    assert contents(tmp_path) == {name: "old"}


def test_no_output_is_replaced_when_a_later_one_fails(tmp_path):
    (tmp_path / "small.csv").write_text("old", encoding="utf-8")
    result = run(tmp_path, "map", "-o", "small.csv", "-o", "large.html", largest_file=20_000)
    assert result.stderr.startswith("error: large.html: cannot be written")
    assert contents(tmp_path) == {"small.csv": "old"}


def test_a_verdict_of_no_still_writes(cli, tmp_path):
    assert cli("map", "fleet-illustrative", "--check", "-o", tmp_path / "map.csv").exit_code == 1
    assert "Plain North" in contents(tmp_path)["map.csv"]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
@pytest.mark.parametrize("command", ["--help", "examples yard-110kv", "map -o out.csv", "map --json"])
def test_standard_output_on_a_full_disk(tmp_path, command):
    with Path("/dev/full").open("w") as full:
        result = run(tmp_path, *command.split(), stdout=full)
    assert result.stderr == "error: standard output: cannot be written: no space left on device\n"
    assert (result.returncode, contents(tmp_path)) == (2, {})


@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_a_closed_pipe_is_no_verdict_and_costs_no_file(tmp_path, flags):
    reader, writer = os.pipe()
    os.close(reader)
    result = run(tmp_path, "map", "-o", "out.csv", *flags, stdout=writer)
    os.close(writer)
    assert result.stderr == "error: standard output: cannot be written: the pipe was closed\n"
    assert result.returncode == 2
    assert "Morava" in contents(tmp_path)["out.csv"]


# Presses the key as a module is imported, and then treats the KeyboardInterrupt as libraries do.
PRESSING = """
import runpy, signal, sys
def plain():
    signal.raise_signal(signal.SIGINT)
def ignored():
    try:
        plain()
    except KeyboardInterrupt:
        pass
def disguised():
    ignored()
    raise ImportError("initialization failed")
def swallowed():
    type("Doomed", (), {{"__del__": lambda self: plain()}})()
sys.addaudithook(lambda event, details: event == "import" and details[0] == {module!r} and {way}())
{start}
"""
AS_MODULE = "runpy.run_module('fuzzyrisk', run_name='__main__')"


@pytest.mark.parametrize(
    ("module", "way", "start"),
    [
        ("typer", "plain", AS_MODULE),
        ("numpy", "disguised", AS_MODULE),
        ("numpy", "ignored", AS_MODULE),
        ("numpy", "swallowed", AS_MODULE),
        ("fuzzyrisk.studies.fleet.view.summary", "plain", AS_MODULE),  # once the draft is written
        ("numpy", "plain", "from fuzzyrisk.cli.app import main; main()"),
    ],
)
def test_ctrl_c(tmp_path, module, way, start):
    (tmp_path / "out.csv").write_text("old", encoding="utf-8")
    program = ("-c", PRESSING.format(module=module, way=way, start=start))
    result = run(tmp_path, "map", "-o", "out.csv", program=program)
    assert (result.returncode, result.stderr) == (130, "error: interrupted\n")
    assert contents(tmp_path) == {"out.csv": "old"}


DURING_PROOFS = """
import multiprocessing, os, signal, time
from fuzzyrisk.__main__ import main
from fuzzyrisk.studies.fleet import site_files
def _prove(site, knowledge):
    if site.name == "first":
        time.sleep(0.5)
        os.killpg(0, signal.SIGINT)  # the process has a session of its own
    time.sleep(1000)
multiprocessing.set_start_method("fork")
site_files._prove, site_files._cores = _prove, lambda: 2
main()
"""


def test_ctrl_c_stops_the_workers_of_a_map(tmp_path):
    layout = examples()["yard-110kv"].read_text(encoding="utf-8").partition("equipment:")[2]
    for name in ("first", "second"):
        head = f"format: 1\nname: {name}\nlocation: {{latitude: 44, longitude: 21}}\nequipment:"
        (tmp_path / f"{name}.yaml").write_text(head + layout, encoding="utf-8")
    result = run(tmp_path, "map", ".", program=("-c", DURING_PROOFS))
    assert (result.returncode, result.stderr) == (130, "error: interrupted\n")
