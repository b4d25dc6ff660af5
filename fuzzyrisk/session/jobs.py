"""Slow work in a process of its own, so that it delays no edit and can be stopped inside a solver call."""

import multiprocessing
import os
import pickle
import signal
import threading
import time
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import Any, Literal

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.core.progress import Progress

State = Literal["running", "done", "failed", "cancelled"]
Task = Callable[[Progress], Any]

# A fork server has the imports done, so a job starts in milliseconds; forking our own threads is unsafe.
# Windows has no fork, and starts each job as a new interpreter.
_CAN_FORK = "forkserver" in multiprocessing.get_all_start_methods()
_CONTEXT: Any = multiprocessing.get_context("forkserver" if _CAN_FORK else "spawn")


def start_fork_server(*modules: str) -> None:
    """Start the process that jobs are forked from, with `modules` imported. On Windows it does nothing."""
    if not _CAN_FORK:
        return
    from multiprocessing import forkserver

    forkserver.set_forkserver_preload([__name__, "scipy.optimize", *modules])
    # It inherits this. The terminal sends Ctrl-C to all our processes, and each would print a traceback.
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        forkserver.ensure_running()
    finally:
        signal.signal(signal.SIGINT, handler)


class Job:
    """A task that starts at once in another process, and is watched by a thread of this one.

    `task` must be picklable. It is called with a function to report its `step`. What it returns becomes
    `result`, and the faults of an InputError become `faults`. `low_priority` has no effect on Windows.
    """

    def __init__(self, task: Task, low_priority: bool = False) -> None:
        self.state: State = "running"
        self.step = ""
        self.result: Any = None
        self.faults: list[str] = []
        self._started = time.monotonic()
        self._cancelled, self._ended = threading.Event(), threading.Event()
        threading.Thread(target=self._watch, args=(task, low_priority), daemon=True).start()

    @property
    def seconds(self) -> float:
        """The time since the job was started."""
        return time.monotonic() - self._started

    def cancel(self) -> None:
        """Ask for the process to be killed, without waiting for that."""
        self._cancelled.set()

    def wait(self, seconds: float | None = None) -> None:
        """Wait for the end, or for at most `seconds`. Once `state` is no longer "running", the process is gone."""
        self._ended.wait(seconds)

    def _watch(self, task: Task, low_priority: bool) -> None:
        answers, childs_end = _CONTEXT.Pipe(duplex=False)
        process = None
        state: State = "failed"
        try:
            with childs_end:
                arguments = (pickle.dumps(task), childs_end, low_priority)
                process = _CONTEXT.Process(target=_work, args=arguments, daemon=True)
                process.start()
            state = self._listen(answers)
        except (EOFError, OSError):
            self.faults = ["the calculation stopped without an answer; look in the terminal for the reason"]
        finally:
            if process and process.pid is not None:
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


def _work(pickled_task: bytes, answers: Connection, low_priority: bool) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()
    if low_priority and hasattr(os, "nice"):
        os.nice(5)
    # Only now: without a fork server this makes seconds of imports, which Ctrl-C must not interrupt.
    task: Task = pickle.loads(pickled_task)
    try:
        answers.send(("done", task(lambda step: answers.send(("step", step)))))
    except InputError as error:
        answers.send(("failed", [str(fault) for fault in error.faults]))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
