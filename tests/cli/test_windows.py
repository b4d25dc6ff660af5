"""Two answers of Windows that differ from those of POSIX, given here by hand."""

import errno
import io
import os
import sys

import pytest

from fuzzyrisk.cli.advise.dialogue import Pipe, open_dialogue
from fuzzyrisk.cli.process import StreamLost


@pytest.mark.parametrize(("platform", "is_closed_pipe"), [("win32", True), ("linux", False)])
def test_windows_reports_a_closed_pipe_as_an_invalid_argument(monkeypatch, platform, is_closed_pipe):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        lost = StreamLost("standard output", OSError(errno.EINVAL, "Invalid argument"))
    assert (lost.reader_left, "the pipe was closed" in str(lost)) == (is_closed_pipe, is_closed_pipe)


def test_nul_is_no_keyboard_although_windows_calls_it_a_terminal(monkeypatch):
    class Nul(io.FileIO):
        def isatty(self):
            return True

    with io.TextIOWrapper(io.BufferedReader(Nul(os.devnull)), "utf-8") as nul, monkeypatch.context() as patch:
        patch.setattr(sys, "stdin", nul)
        patch.setattr(sys, "platform", "win32")
        dialogue = open_dialogue()
    assert isinstance(dialogue, Pipe)
