"""Slow work in a process of its own: it holds up no edit, and it can be stopped in the middle of a solver call."""

import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import Any, Literal

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.shielding.planning.search import Progress

State = Literal["running", "done", "failed", "cancelled"]
Task = Callable[[Progress], Any]

# A fork server has the imports done, so a job starts in milliseconds; forking our own threads is unsafe.
_CONTEXT: Any = multiprocessing.get_context(
    "forkserver" if "forkserver" in multiprocessing.get_all_start_methods() else "spawn"
)
_CONTEXT.set_forkserver_preload(["fuzzyrisk.web.tasks"])


def start_fork_server() -> None:
    """Deaf to Ctrl-C from birth: the terminal sends it to all our processes, and they would print tracebacks."""
    if "forkserver" in multiprocessing.get_all_start_methods():
        from multiprocessing import forkserver

        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            forkserver.ensure_running()
        finally:
            signal.signal(signal.SIGINT, handler)


class Job:
    """`task` must pickle. Only the job's own thread touches its process and its pipe's end."""

    def __init__(self, task: Task, yielding: bool = False) -> None:
        self.state: State = "running"
        self.step = ""
        self.result: Any = None
        self.faults: list[str] = []
        self._started = time.monotonic()
        self._cancelled, self._ended = threading.Event(), threading.Event()
        threading.Thread(target=self._watch, args=(task, yielding), daemon=True).start()

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._started

    def cancel(self) -> None:
        self._cancelled.set()

    def wait(self, seconds: float | None = None) -> None:
        """Once `state` is no longer "running", the process is gone."""
        self._ended.wait(seconds)

    def _watch(self, task: Task, yielding: bool) -> None:
        answers, childs_end = _CONTEXT.Pipe(duplex=False)
        process = _CONTEXT.Process(target=_work, args=(task, childs_end, yielding), daemon=True)
        state: State = "failed"
        try:
            with childs_end:
                process.start()
            state = self._listen(answers)
        except (EOFError, OSError):
            self.faults = ["the calculation stopped without an answer; the terminal may say why"]
        finally:
            if process.pid is not None:
                process.kill()
                process.join()
            answers.close()
            self.state = state
            self._ended.set()

    def _listen(self, answers: Connection) -> State:
        while not self._cancelled.is_set():
            if not answers.poll(0.02):
                continue
            kind, value = answers.recv()
            if kind == "done":
                self.result = value
                return "done"
            if kind == "failed":
                self.faults = value
                return "failed"
            self.step = value
        return "cancelled"


def _work(task: Task, answers: Connection, yielding: bool) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the server's to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()
    if yielding and hasattr(os, "nice"):
        os.nice(5)
    try:
        answers.send(("done", task(lambda step: answers.send(("step", step)))))
    except InputError as error:
        answers.send(("failed", [str(fault) for fault in error.faults]))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
