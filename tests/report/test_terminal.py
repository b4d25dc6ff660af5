"""Output in a legacy code page stays readable and aligned, and progress starts no thread."""

import io
import json
import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from fuzzyrisk.report.page import Page, Paragraph, Table
from fuzzyrisk.report.stand_ins import encodable
from fuzzyrisk.report.terminal import print_page, progress

NAME = "Grujić Ђердап ≥ 5 Ω"


def piped(encoding, *arguments):
    environment = os.environ | {"PYTHONIOENCODING": encoding, "PYTHONPATH": str(Path(__file__).parents[2])}
    command = [sys.executable, "-m", "fuzzyrisk", *arguments]
    return subprocess.run(command, env=environment, capture_output=True, check=True).stdout.decode(encoding)


@pytest.mark.parametrize(
    ("text", "encoding", "shown"),
    [
        ("✓ ✗ 5 Ω → −1 ≥ a · b", "ascii", "+ x 5 ohm -> -1 >= a * b"),
        ("a · b ≤ 3°", "cp1252", "a · b <= 3°"),
        ("ρ Σ λ 8 μs", "cp1250", "rho Sigma lambda 8 us"),
        ("10⁻⁵ per km²", "cp1250", "10^-5 per km^2"),
        ("10⁻² per km²", "cp1252", "10^-2 per km²"),
        ("Đerdap, Niš, Grujić, Łódź", "cp1252", "Djerdap, Niš, Grujic, Lódz"),
        ("Љубовија 中", "cp1250", "Ljubovija ?"),
        (NAME, "utf-8", NAME),
    ],
)
def test_stand_ins(text, encoding, shown):
    assert encodable(text, encoding) == shown


@pytest.mark.parametrize("encoding", ["cp1250", "cp1252", "ascii"])
def test_a_table_stays_aligned(monkeypatch, encoding):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(content := io.BytesIO(), encoding))
    table = Table("", ("ρ", "Unit"), [("a → b", "Ω"), ("Ђердап", "m")])
    print_page(Page("", [Paragraph("fine", "good"), table]))
    lines = [line.rstrip() for line in content.getvalue().decode(encoding).splitlines()]
    assert lines == [" + fine", "rho      Unit", "-" * 14, "a -> b   ohm", "Djerdap  m"]


@pytest.mark.parametrize(("encoding", "author"), [("cp1250", "Grujić"), ("cp1252", "Grujic")])
def test_a_pipe_in_a_windows_code_page(encoding, author):
    text = piped(encoding, "assess", "morava-110kv", "--set", f"name={NAME}")
    assert f"{author} Djerdap >= 5 ohm" in text
    assert "\\" not in text and "?" not in text


def test_json_keeps_names_whole(tmp_path):
    (tmp_path / "sites.csv").write_text(f"name,lat,lon\n{NAME},44,21\n", encoding="utf-8")
    assert json.loads(piped("cp1252", "map", tmp_path / "sites.csv", "--json"))["sites"][0]["name"] == NAME


def test_progress_in_a_terminal_starts_no_thread(monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    before = set(threading.enumerate())
    with progress("map") as show:
        show("1 of 2")
        assert set(threading.enumerate()) <= before
        assert "map: 1 of 2" in terminal.getvalue()
