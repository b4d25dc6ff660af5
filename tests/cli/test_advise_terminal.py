"""`fuzzyrisk advise` at a real pseudo-terminal."""

import os
import re
import select
import struct
import subprocess
import sys

import pytest

from fuzzyrisk.studies.substation.files import load_site

fcntl, pty, termios = (
    pytest.importorskip(name, reason="needs a POSIX terminal") for name in ("fcntl", "pty", "termios")
)

CTRL_C, CTRL_D, UP = "\x03", "\x04", "\x1b[A"
CONTROL = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]")
SITE = """\
format: 1
thunder_days: 30
collection_area_m2: 5000
equipment: [{name: bushing, point: [5, 0, 5]}]
terminals: [{name: north mast, rod: {at: [0, 0], height: 15}}]
"""


class Terminal:
    def __init__(self, folder, *arguments):
        self.keys, childs_end = pty.openpty()
        fcntl.ioctl(childs_end, termios.TIOCSWINSZ, struct.pack("4H", 40, 160, 0, 0))
        settings = {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1", "XDG_STATE_HOME": str(folder / "state")}
        self.process = subprocess.Popen(
            [sys.executable, "-m", "fuzzyrisk", "advise", *arguments],
            stdin=childs_end,
            stdout=childs_end,
            stderr=childs_end,
            cwd=folder,
            env=os.environ | settings,
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )
        os.close(childs_end)
        self.received, self.read_to = b"", 0

    @property
    def text(self):
        return CONTROL.sub("", self.received.decode(errors="ignore"))

    def expect(self, *texts):
        for text in texts:
            while (found := self.text.find(text, self.read_to)) < 0:
                assert self._receive(), f"{text!r} never came:\n{self.text[self.read_to :]}"
            self.read_to = found + len(text)

    def type(self, keys, *answers):
        os.write(self.keys, keys.encode())
        self.expect(*answers)

    def status(self):
        while self._receive():
            pass
        assert "Traceback" not in self.text
        return self.process.wait(60)

    def _receive(self):
        try:
            more = os.read(self.keys, 65536) if select.select([self.keys], [], [], 120)[0] else b""
        except OSError:
            more = b""
        self.received += more
        return bool(more)


@pytest.fixture
def start(tmp_path):
    (tmp_path / "site.yaml").write_text(SITE, encoding="utf-8")
    started = []

    def start(*arguments):
        started.append(terminal := Terminal(tmp_path, *arguments))
        terminal.expect("advise>" if arguments else "Name of the substation")
        return terminal

    yield start
    for terminal in started:
        terminal.process.kill()
        terminal.process.wait()
        os.close(terminal.keys)


def test_completion_and_history(start):
    terminal = start("site.yaml")
    for keys, completed in [("rai", "se"), (" nor", "th mast")]:
        terminal.type(keys + "\t", completed)
    terminal.type(" 2\r", "tip at 17", "advise*>")
    terminal.type(UP, "raise north mast 2")
    terminal.type("\r", "tip at 19", "advise*>")
    for keys, completed in [("set surr", "oundings"), (" hil", "ltop")]:
        terminal.type(keys + "\t", completed)
    terminal.type("\r", "not given → hilltop", "advise*>")
    terminal.type("save\r", "Saved", "advise>")
    terminal.type(CTRL_D)
    assert terminal.status() == 0
    later = start("site.yaml")
    later.type("set surr", "oundings hilltop")  # suggested from the earlier session


def test_mistakes_and_leaving_unsaved(start, tmp_path):
    (tmp_path / "other.yaml").write_text("mine", encoding="utf-8")
    terminal = start("site.yaml")
    terminal.type("set thunder_days 44\r", "30 → 44", "advise*>")
    terminal.type("frobnicate\r", "unknown command", "advise*>")
    terminal.type("half a li" + CTRL_C, "\n", "advise*>")
    terminal.type("quit\r", "unsaved changes")
    terminal.type("\r", "advise*>")
    terminal.type("save other.yaml\r", "Replace it?")
    terminal.type("n\r", "Nothing was saved", "advise*>")
    terminal.type(CTRL_D, "unsaved changes")
    terminal.type("y\r")
    assert terminal.status() == 0
    assert [(tmp_path / name).read_text(encoding="utf-8") for name in ("site.yaml", "other.yaml")] == [
        SITE,
        "mine",
    ]


def test_saving_over_a_file_that_changed_meanwhile_keeps_a_copy(start, tmp_path):
    terminal = start("site.yaml")
    (tmp_path / "site.yaml").write_text(SITE + "fire_risk: low\n", encoding="utf-8")
    terminal.type(
        "\x1b[200~set thunder_days 44\rsave\x1b[201~\r", "Something else changed the file"
    )  # pasted
    assert load_site(tmp_path / "site.yaml").thunder_days == 44
    assert (tmp_path / "site.yaml.bak").read_text(encoding="utf-8") == SITE + "fire_risk: low\n"


def test_ctrl_c_stops_a_design_and_nothing_else(start):
    terminal = start("yard-400kv")
    terminal.type("set thunder_days 34\r", "→ 34", "advise*>")
    for moment in ("starting", "round"):
        terminal.type("design alternatives 50\r", "Ctrl-C stops it", moment)
        terminal.type(CTRL_C, "The session goes on", "advise*>")
    terminal.type("undo\r", "Undone: Set thunder_days", "advise>")
    terminal.type("open yard-110kv\r", "110 kV", "advise>")
    terminal.type("design\r", "PROTECTED with 5 wires", "Built the design", "advise*>")
    terminal.type("exit\r", "unsaved changes")
    terminal.type("yes\r")
    assert terminal.status() == 0


def test_the_interview(start, tmp_path):
    terminal = start()
    terminal.type("Bor\r", "Thunder days")
    terminal.type("many\r", "allowed", "Thunder days")
    terminal.type(CTRL_C, "Drop the answers?")
    terminal.type("n\r", "Thunder days")
    terminal.type("32\r", "(layout, counted, coverage):")
    terminal.type("cov\t", "erage")
    terminal.type("\r60 40 10\r0.8\r" + "\r" * 7, "File to write [bor.yaml]")
    terminal.type("\r", "Saved bor.yaml", "advise>")
    terminal.type("quit\r")
    assert terminal.status() == 0
    written = load_site(tmp_path / "bor.yaml")
    assert (written.thunder_days, written.coverage, written.size.width) == (32, 0.8, 40)
