"""How a run ends when it is cut short: by Ctrl-C, a full disk or a closed pipe. Each gives one line.

This module is imported before all others, so it uses only what the interpreter loads at once.
"""

import _thread
import errno
import io
import os
import signal
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NoReturn

FAILED, INTERRUPTED = 2, 130
_DISK_ERRORS = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS)


class StreamLost(BaseException):
    """Standard output or standard error can no longer be written. `reader_left` means a closed pipe.

    It is not an OSError, because typer and rich would turn that into exit status 1, which means "not
    acceptable".
    """

    def __init__(self, stream: str, error: OSError) -> None:
        # Windows reports a pipe whose reader has left as an invalid argument.
        self.reader_left = isinstance(error, BrokenPipeError) or (
            sys.platform == "win32" and error.errno == errno.EINVAL
        )
        reason = "the pipe was closed" if self.reader_left else str(error.strerror).lower()
        super().__init__(f"{stream}: cannot be written: {reason}")


class _Stream(io.FileIO):
    """A redirected stream that fails only once. Later writes are dropped, or the exit would fail again."""

    def __init__(self, descriptor: int, title: str) -> None:
        super().__init__(descriptor, "w", closefd=False)
        self.title, self.is_lost = title, False

    def write(self, content: Any) -> int:
        if self.is_lost:
            return len(content)
        try:
            return super().write(content)
        except OSError as error:
            self.is_lost = True
            raise StreamLost(self.title, error) from None


class _CtrlC:
    """Remembers that Ctrl-C was pressed, since a library being imported may turn it into any other error."""

    pressed = is_handled = False

    def watch(self) -> None:
        # A job that was started in the background ignores the key, and must go on doing so.
        self.is_handled = signal.getsignal(signal.SIGINT) is signal.default_int_handler
        if self.is_handled:
            signal.signal(signal.SIGINT, self._press)
            sys.excepthook, sys.unraisablehook = self._print_error, self._print_ignored

    def finish(self) -> None:
        """From here on there is nothing to tidy, so the key ends the process at once."""
        if self.is_handled:
            signal.signal(signal.SIGINT, signal.SIG_DFL)

    def _press(self, *_: object) -> NoReturn:
        self.pressed = True
        raise KeyboardInterrupt

    def _print_error(self, *error: Any) -> None:
        if not self.pressed:  # C extensions print the error that ends their import
            sys.__excepthook__(*error)

    def _print_ignored(self, ignored: Any) -> None:
        if ignored.exc_type is KeyboardInterrupt:  # it fell into a destructor, which cannot pass it on
            _thread.start_new_thread(_press_again, ())
        elif not self.pressed:
            sys.__unraisablehook__(ignored)


_key = _CtrlC()


def stop_if_interrupted() -> None:
    """Raise the KeyboardInterrupt again that some library has swallowed, if there was one."""
    if _key.pressed:
        raise KeyboardInterrupt


def run_process(command: Callable[[], object]) -> None:
    """Run `command` as the whole of this process. Make its imports inside it, so that they are covered."""
    _key.watch()
    try:
        try:
            _take_streams()
            command()
        finally:
            _key.finish()
            if sys.stdout:
                sys.stdout.flush()
    except StreamLost as error:
        _end(str(error), FAILED)
    except SystemExit as end:
        if end.code == INTERRUPTED:  # typer's answer to the key
            _end("interrupted", INTERRUPTED)
        raise
    except BaseException as error:
        if _key.pressed or isinstance(error, KeyboardInterrupt):
            _end("interrupted", INTERRUPTED)
        if isinstance(error, OSError) and error.errno in _DISK_ERRORS:  # in a library's cache, say
            _end(
                f"{error.filename or 'a working file'}: cannot be written: {str(error.strerror).lower()}",
                FAILED,
            )
        raise


def _take_streams() -> None:
    if sys.stdout is None:
        raise StreamLost("standard output", OSError(errno.EBADF, "it is closed"))
    if _is_redirected(sys.stdout):
        sys.stdout = _guarded(os.dup(1), "standard output", sys.stdout.encoding)
        # HiGHS now and then prints a stray line from C, which would corrupt piped JSON.
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    if _is_redirected(sys.stderr):
        sys.stderr = _guarded(2, "standard error", sys.stderr.encoding)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a legacy code page must not end a run


def _is_redirected(stream: object) -> bool:
    return isinstance(stream, io.TextIOWrapper) and not stream.isatty()


def _guarded(descriptor: int, title: str, encoding: str) -> io.TextIOWrapper:
    return io.TextIOWrapper(io.BufferedWriter(_Stream(descriptor, title)), encoding, line_buffering=True)


def _press_again() -> None:
    time.sleep(0.005)
    _thread.interrupt_main()


def _end(message: str, status: int) -> NoReturn:
    if sys.stderr:
        with suppress(StreamLost, OSError):
            print(f"error: {message}", file=sys.stderr, flush=True)
    raise SystemExit(status) from None
