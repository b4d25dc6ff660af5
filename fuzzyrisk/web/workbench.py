"""The one session that a server holds, with the jobs that work on it."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.io.documents import document_text
from fuzzyrisk.session.jobs import Job, Task
from fuzzyrisk.session.session import Change, Session
from fuzzyrisk.studies.substation.advice.rules import AdviceRules
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.design.result import Design, DesignOptions
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.substation.view.design import design_page
from fuzzyrisk.web import tasks
from fuzzyrisk.web.blocks import blocks_json
from fuzzyrisk.web.edits import Edit
from fuzzyrisk.web.guards import Refusal
from fuzzyrisk.web.summary import session_json

_POLL_SECONDS = 0.25


class Workbench:
    """`revision` counts changes. A request names the one that it saw, so no edit lands on a state unseen."""

    def __init__(self, site: Site | None, criteria: Criteria, advice_rules: AdviceRules) -> None:
        self.criteria, self.advice_rules = criteria, advice_rules
        self.revision = 0
        self._session = Session(site, criteria) if site else None
        self._opened = 0
        self._change: Change | None = None
        self._design: Design | None = None
        self._designing: Job | None = None
        self._side_jobs: dict[str, Job] = {}
        self._lock = threading.RLock()

    def state(self) -> dict[str, Any]:
        with self._lock:
            site = self._session and session_json(self._session, self._change) | {
                "opened": self._opened,
                "design": self._design and blocks_json(design_page(self._design).blocks),
                "designing": self._designing is not None,
            }
            return {"revision": self.revision, "site": site}

    def open(self, site: Site, revision: int) -> None:
        with self._changing(revision):
            self._session = Session(site, self.criteria)
            self._opened += 1
            self._change = self._design = None

    def edit(self, edit: Edit, revision: int) -> None:
        with self._changing(revision):
            if change := edit.apply(self._open_session()):
                self._change, self._design = change, None

    def start_design(self, options: DesignOptions, revision: int) -> None:
        with self._changing(revision):
            self._designing = Job(
                partial(tasks.design_site, self._open_session().site, self.criteria, options)
            )
            self._design = None

    def follow_design(self) -> dict[str, Any]:
        """How far the design is, after a short wait. A design that is found is built, and can be undone."""
        if (job := self._designing) is None:
            return {"state": "done", "faults": []}
        job.wait(_POLL_SECONDS)
        with self._lock:
            state = job.state
            if state != "running" and self._designing is job:
                self._designing, self._design = None, job.result
                self._drop_side_jobs()
                self.revision += 1
                if state == "done" and job.result.found and job.result.choice.names:
                    self._change = self._open_session().apply(job.result)
        return {"state": state, "seconds": job.seconds, "step": job.step, "faults": job.faults}

    def cancel_design(self) -> None:
        if job := self._designing:
            job.cancel()

    def site_text(self, revision: int) -> str:
        with self._seen(revision):
            text = document_text(self._open_session().site)
            self._open_session().mark_saved()
            return text

    def zone(self, revision: int) -> Any:
        return self._side_result("zone", revision, tasks.zone)

    def advice(self, revision: int) -> Any:
        return self._side_result("advice", revision, tasks.advice, self.advice_rules)

    def report(self, language: str, revision: int) -> Any:
        return self._side_result(f"report {language}", revision, tasks.report, self.advice_rules, language)

    def close(self) -> None:
        self.cancel_design()
        self._drop_side_jobs()

    def _side_result(self, name: str, revision: int, task: Any, *arguments: Any) -> Any:
        with self._seen(revision):
            if name not in self._side_jobs:
                work: Task = partial(task, self._open_session().site, self.criteria, *arguments)
                self._side_jobs[name] = Job(work, yielding=True)
            job = self._side_jobs[name]
        job.wait()
        if job.state == "cancelled":
            raise Refusal(409, "the site changed in the meantime")
        if job.state == "failed":
            raise InputError(*job.faults)
        return job.result

    def _drop_side_jobs(self) -> None:
        for job in self._side_jobs.values():
            job.cancel()
        self._side_jobs = {}

    def _open_session(self) -> Session:
        if self._session is None:
            raise Refusal(409, "no site is open")
        return self._session

    @contextmanager
    def _seen(self, revision: int) -> Iterator[None]:
        with self._lock:
            if revision != self.revision:
                raise Refusal(409, "the site was changed in another tab; this page now shows it as it is")
            yield

    @contextmanager
    def _changing(self, revision: int) -> Iterator[None]:
        with self._seen(revision):
            if self._designing:
                raise Refusal(409, "a design is running; wait for it, or cancel it")
            self._drop_side_jobs()
            yield
            self.revision += 1
