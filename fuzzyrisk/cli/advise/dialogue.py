"""Where a session's lines come from: a keyboard, or a pipe."""

import io
import os
import sys
from abc import ABC, abstractmethod
from collections import deque
from dataclasses import replace
from pathlib import Path

import typer
from prompt_toolkit import PromptSession
from prompt_toolkit.auto_suggest import AutoSuggestFromHistory
from prompt_toolkit.completion import Completer, WordCompleter
from prompt_toolkit.history import FileHistory, History, InMemoryHistory
from prompt_toolkit.output import create_output

from fuzzyrisk.cli.advise.words import cleaned, yes_or_no
from fuzzyrisk.cli.output import print_faults
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.io.text import decode
from fuzzyrisk.report.page import Block, Page, printable
from fuzzyrisk.report.terminal import print_page

MAX_LINE = 10_000
MAX_READ_BYTES = 4_000_000


class Dialogue(ABC):
    """A source of lines, and the place where answers are shown. `mistakes` counts the refused lines.

    Reading raises EOFError at the end of the input, and KeyboardInterrupt on Ctrl-C.
    """

    interactive: bool

    def __init__(self) -> None:
        self.mistakes = 0
        self.waiting: deque[str] = deque()  # lines that were pasted or read together

    @abstractmethod
    def command(self, prompt: str, completer: Completer) -> str:
        """Read the next command."""

    @abstractmethod
    def answer(self, prompt: str, choices: list[str]) -> str:
        """Read the answer to a question about a new site."""

    @abstractmethod
    def confirm(self, question: str) -> bool:
        """Whether to go on with something that loses work."""

    def show(self, *blocks: Block, title: str = "") -> None:
        """Print blocks of a page on standard output."""
        print_page(Page(title, blocks))

    def refuse(self, error: InputError) -> None:
        """Print the faults of a line on standard error, and count it as a mistake."""
        self.mistakes += 1
        print_faults(error)


class Keyboard(Dialogue):
    """A person at a terminal, with line editing, history and Tab completion."""

    interactive = True

    def __init__(self) -> None:
        super().__init__()
        output = create_output(always_prefer_tty=True)  # so that `advise SITE | tee log` still prompts
        self._commands: PromptSession[str] = PromptSession(
            history=_history(),
            auto_suggest=AutoSuggestFromHistory(),
            complete_while_typing=False,
            output=output,
        )
        self._answers: PromptSession[str] = PromptSession(complete_while_typing=False, output=output)

    def command(self, prompt: str, completer: Completer) -> str:
        """Prompt for a command, unless lines that were pasted together are still waiting."""
        if not self.waiting:
            self.waiting += self._commands.prompt(printable(prompt), completer=completer).splitlines() or [""]
        return _within_limit(self.waiting.popleft())

    def answer(self, prompt: str, choices: list[str]) -> str:
        """Prompt for an answer, which Tab completes from `choices`. It is not kept in the history."""
        if not self.waiting:
            completer = WordCompleter(choices, ignore_case=True)
            self.waiting += self._answers.prompt(printable(prompt), completer=completer).splitlines() or [""]
        return _within_limit(self.waiting.popleft())

    def confirm(self, question: str) -> bool:
        """Ask until the answer is yes or no. Enter alone and Ctrl-C both mean no."""
        while True:
            try:
                text = self.answer(f"{question} [y/N] ", ["yes", "no"])
            except KeyboardInterrupt:
                return False
            if not text.strip() or yes_or_no(text) is not None:
                return bool(yes_or_no(text))


class Pipe(Dialogue):
    """A script on standard input. Each line is echoed after its prompt, so the output reads like a session."""

    interactive = False

    def __init__(self) -> None:
        super().__init__()
        self._line = 0

    def command(self, prompt: str, completer: Completer) -> str:
        """The next line that is neither blank nor a comment."""
        while not cleaned(line := self._next()):
            pass
        typer.echo(f"\n{printable(prompt + line)}")
        return line

    def answer(self, prompt: str, choices: list[str]) -> str:
        """The next line that is not a comment. A blank line accepts the default."""
        while (line := self._next()).lstrip().startswith("#"):
            pass
        typer.echo(printable(prompt + line))
        return line

    def confirm(self, question: str) -> bool:
        """The next line may answer, as it does in a recorded session. With no answer the script goes on."""
        try:
            line = self._next()
        except EOFError:
            line = None
        answer = yes_or_no(line or "")
        if answer is None and line is not None:
            self.waiting.appendleft(line)
            self._line -= 1
        typer.echo(f"{printable(question)} [y/N] {'no' if answer is False else 'yes'}")
        return answer is not False

    def refuse(self, error: InputError) -> None:
        """Print the faults with the number of the script's line."""
        faults = (Fault(f"line {self._line}: {fault}") for fault in error.faults)
        super().refuse(InputError(*faults))

    def _next(self) -> str:
        if not self.waiting:
            self._read()
        self._line += 1
        return _within_limit(self.waiting.popleft())

    def _read(self) -> None:
        """A line at a time, so that another program can wait for each answer. UTF-16 has to be read whole."""
        content = sys.stdin.buffer.readline(MAX_READ_BYTES) if sys.stdin else b""
        if b"\0" in content:
            content += sys.stdin.buffer.read(MAX_READ_BYTES - len(content))
        if len(content) == MAX_READ_BYTES:
            self.refuse(
                InputError("the rest of the input is over 4 MB, too long to be commands, and was not read")
            )
        if len(content) in (0, MAX_READ_BYTES):
            raise EOFError
        try:
            self.waiting += decode(content, "").removesuffix("\n").split("\n")
        except InputError as error:
            self._line += 1
            raise InputError(*(replace(fault, file=None, line=None) for fault in error.faults)) from None


def open_dialogue() -> Dialogue:
    """A `Keyboard` if standard input is a terminal, and otherwise a `Pipe`."""
    if not (sys.stdin and sys.stdin.isatty()):
        return Pipe()
    # Windows calls NUL a terminal too. Python reads a real console there through a class of its own.
    is_nul = sys.platform == "win32" and isinstance(getattr(sys.stdin.buffer, "raw", None), io.FileIO)
    return Pipe() if is_nul else Keyboard()


def _within_limit(line: str) -> str:
    if len(line) > MAX_LINE:
        raise InputError(f"found {len(line)} characters in a line; allowed: at most {MAX_LINE}")
    return line


def _history() -> History:
    """The history of commands. It is kept in a file if the user's folder for such state can be written."""
    try:
        state = os.environ.get("XDG_STATE_HOME") or os.environ.get("LOCALAPPDATA")
        path = (Path(state) if state else Path.home() / ".local" / "state") / "fuzzyrisk" / "history"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(0o600)
        path.open("rb+").close()
    except (OSError, RuntimeError):
        return InMemoryHistory()
    return FileHistory(path)
