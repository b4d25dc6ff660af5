"""Bytes in and out: size limits, whole-or-nothing writes, and never over an input."""

import os
import secrets
import shutil
import stat
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import NamedTuple

from fuzzyrisk.core.errors import Fault, InputError, setting

MEGABYTE = 1_000_000
_inputs: ContextVar[set[Path] | None] = ContextVar("inputs", default=None)
_held: ContextVar["list[_Draft] | None"] = ContextVar("held", default=None)


class _Draft(NamedTuple):
    """`file` is to replace `target`, which is where the user's `name` leads."""

    file: Path
    target: Path
    name: Path

    @classmethod
    def beside(cls, path: Path) -> "_Draft":
        target = Path(os.path.realpath(path))
        return cls(target.with_name(f".{secrets.token_hex(6)}{path.suffix}"), target, path)

    def put_in_place(self) -> None:
        with _reporting(self.name):
            if self.target.exists():
                shutil.copymode(self.target, self.file)
            self.file.replace(self.target)

    def discard(self) -> None:
        with suppress(OSError):
            self.file.unlink()


def shipped(folder: str) -> Path:
    """The shipped folder `rules` or `knowledge_base`: in the installed package, or at the top of a checkout."""
    package = Path(__file__).resolve().parent.parent
    installed = package / "data" / folder
    return installed if installed.is_dir() else package.parent / folder


def protecting_inputs() -> AbstractContextManager[object]:
    """Within this block, a file that was read cannot be written over."""
    return setting(_inputs, set())


@contextmanager
def holding_outputs() -> Iterator[None]:
    """Within this block, what is written stays a draft until `release_outputs`, and is else discarded."""
    drafts: list[_Draft] = []
    try:
        with setting(_held, drafts):
            yield
    finally:
        for draft in drafts:
            draft.discard()


def release_outputs() -> None:
    """Put the held drafts in their places, and hold no more."""
    drafts = _held.get() or []
    _held.set(None)
    for draft in drafts:
        draft.put_in_place()


def note_input(path: Path) -> None:
    """Protect a file that is read by other means than `read_bytes`."""
    if (inputs := _inputs.get()) is not None:
        inputs.add(path)


def read_bytes(path: Path, limit_bytes: int) -> bytes:
    """The content of a file of at most `limit_bytes`. Within `protecting_inputs`, it is protected from then on."""
    try:
        with path.open("rb") as file:
            content = file.read(limit_bytes + 1)
    except OSError as error:
        raise InputError(Fault(f"cannot be read: {_reason(error)}", file=str(path))) from None
    if len(content) > limit_bytes:
        raise InputError(Fault(f"is over the limit of {limit_bytes / MEGABYTE:g} MB", file=str(path)))
    note_input(path)
    return content


def check_output(path: Path, *suffixes: str, replace_input: bool = False) -> None:
    """Refuse an output that could not be written. Call it before a long calculation."""
    problem = None
    with _reporting(path):
        if suffixes and path.suffix.lower() not in suffixes:
            problem = f"the name must end in {' or '.join(suffixes)}"
        elif path.exists() and not path.is_file():
            problem = "is not an ordinary file; name a file to write"
        elif not path.parent.is_dir():
            problem = f"the folder {path.parent} does not exist"
        elif not replace_input and path.exists() and _is_input(path):
            problem = "is an input of this run and is not written over; choose another name"
        else:
            problem = _writing_problem(_Draft.beside(path))
    if problem:
        raise InputError(Fault(problem, file=str(path)))


@contextmanager
def writing(path: Path, replace_input: bool = False) -> Iterator[Path]:
    """A temporary path that replaces `path` only when the block ends well."""
    check_output(path, replace_input=replace_input)
    draft, held = _Draft.beside(path), _held.get()
    try:
        with _reporting(path):
            yield draft.file
            with draft.file.open("rb+") as file:
                os.fsync(file.fileno())
        if held is None:
            draft.put_in_place()
        else:
            held.append(draft)
    except BaseException:
        draft.discard()
        raise


def write_file(path: Path, content: str | bytes, replace_input: bool = False) -> None:
    """Write a file whole or not at all. Text is written as UTF-8, with its line ends as they are."""
    with writing(path, replace_input) as draft:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)


def _writing_problem(trial: _Draft) -> str | None:
    """A rename would replace a read-only file, and root may write anywhere, so the modes are looked at."""
    if trial.target.is_symlink():
        return "is a link that leads back to itself; choose another name"
    if trial.target.exists() and _is_read_only(trial.target):
        return "is read-only and is not written over; choose another name, or make it writable"
    # Windows marks ordinary folders, such as Documents, as read-only.
    if os.name == "posix" and _is_read_only(trial.target.parent):
        return f"the folder {trial.target.parent} is read-only; choose another"
    try:
        trial.file.write_bytes(b"\0")  # a disk that is full already fails here
    finally:
        trial.discard()
    return None


def _is_read_only(path: Path) -> bool:
    anyone = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
    return not (path.stat().st_mode & anyone and os.access(path, os.W_OK))


@contextmanager
def _reporting(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(Fault(f"cannot be written: {_reason(error)}", file=str(path))) from None


def _is_input(path: Path) -> bool:
    return any(read.exists() and path.samefile(read) for read in _inputs.get() or ())


def _reason(error: OSError) -> str:
    return (error.strerror or str(error)).lower()
