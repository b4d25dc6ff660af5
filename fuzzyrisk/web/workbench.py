"""The one session that a server holds, with the jobs that work on it."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.io.saving import saved_form
from fuzzyrisk.session.jobs import Job
from fuzzyrisk.session.session import Session
from fuzzyrisk.session.state import Change
from fuzzyrisk.studies.substation.advice.rules import AdviceRules
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.design.result import Design, DesignOptions
from fuzzyrisk.studies.substation.design.search import design_site
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.substation.view.design import design_page
from fuzzyrisk.web.blocks import blocks_json
from fuzzyrisk.web.edits import Edit
from fuzzyrisk.web.guards import Refusal
from fuzzyrisk.web.summary import session_json

_POLL_SECONDS = 0.25


class Workbench:
    """The session of a server, shared by all tabs and safe to use from several threads.

    `revision` counts the changes. Each request names the revision that its tab last saw, and is refused if that
    is not the present one, so nobody edits a state that they have not seen.
    """

    def __init__(self, site: Site | None, criteria: Criteria, advice_rules: AdviceRules) -> None:
        self.criteria, self.advice_rules = criteria, advice_rules
        self.revision = 0
        self._session = Session(site, criteria) if site else None
        self._opened = 0
        self._change: Change | None = None
        self._design: Design | None = None
        self._designing: Job | None = None
        self._calculations: dict[str, Job] = {}
        self._lock = threading.RLock()

    def state(self) -> dict[str, Any]:
        """The revision, and all that the page shows of the site; `site` is None if none is open."""
        with self._lock:
            site = self._session and session_json(self._session, self._change) | {
                "opened": self._opened,
                "design": self._design and blocks_json(design_page(self._design).blocks),
                "designing": self._designing is not None,
            }
            return {"revision": self.revision, "site": site}

    def open(self, site: Site, revision: int) -> None:
        """Replace the session with a new one on `site`, without history or scenarios."""
        with self._changing(revision):
            self._session = Session(site, self.criteria)
            self._opened += 1
            self._change = self._design = None

    def edit(self, action: str, edit: Edit, revision: int) -> None:
        """Make one edit. `action` is its key in `EDITS`."""
        with self._changing(revision):
            if change := edit.apply(self._open_session(), action):
                self._change, self._design = change, None

    def start_design(self, options: DesignOptions, revision: int) -> None:
        """Start the search for the cheapest design. Edits are refused until `follow_design` sees it end."""
        with self._changing(revision):
            self._designing = Job(partial(design_site, self._open_session().site, self.criteria, options))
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
                self._drop_calculations()
                self.revision += 1
                if state == "done" and job.result.found and job.result.choice.names:
                    self._change = self._open_session().apply(job.result)
        return {"state": state, "seconds": job.seconds, "step": job.step, "faults": job.faults}

    def cancel_design(self) -> None:
        """Stop the design that is running, if there is one."""
        if job := self._designing:
            job.cancel()

    def site_text(self, revision: int) -> str:
        """The site as YAML for a download, after which it counts as saved."""
        with self._at_revision(revision):
            text = saved_form(self._open_session().site).text
            self._open_session().mark_saved()
            return text

    def close(self) -> None:
        """Cancel every job, so that the requests that wait for one can end."""
        self.cancel_design()
        self._drop_calculations()

    def calculate(self, revision: int, task: Callable[..., Any], **options: Any) -> Any:
        """Wait for a function of `tasks` to run on the site. Its result is kept until the site changes."""
        name = f"{task.__name__} {options.get('language')}"
        with self._at_revision(revision):
            if name not in self._calculations:
                work = partial(task, self._open_session().site, self.criteria, **options)
                self._calculations[name] = Job(work, low_priority=True)
            job = self._calculations[name]
        job.wait()
        if job.state == "cancelled":
            raise Refusal(409, "the site changed in the meantime")
        if job.state == "failed":
            raise InputError(*job.faults)
        return job.result

    def _drop_calculations(self) -> None:
        for job in self._calculations.values():
            job.cancel()
        self._calculations = {}

    def _open_session(self) -> Session:
        if self._session is None:
            raise Refusal(409, "no site is open")
        return self._session

    @contextmanager
    def _at_revision(self, revision: int) -> Iterator[None]:
        with self._lock:
            if revision != self.revision:
                raise Refusal(409, "the site was changed in another tab; this page now shows it as it is")
            yield

    @contextmanager
    def _changing(self, revision: int) -> Iterator[None]:
        with self._at_revision(revision):
            if self._designing:
                raise Refusal(409, "a design is running; wait for it, or cancel it")
            self._drop_calculations()
            yield
            self.revision += 1
