"""The routes. They serve our own page, and are no interface for other programs."""

import json
import warnings
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Annotated, Any

from fastapi import Depends, FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse, Response
from fastapi.staticfiles import StaticFiles

from fuzzyrisk.core.errors import InputError, InputWarning, unknown
from fuzzyrisk.core.model import Model, Name, validate
from fuzzyrisk.io.documents import MAX_YAML_BYTES, parse_document
from fuzzyrisk.io.json_text import json_ready
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.language import LANGUAGES
from fuzzyrisk.report.page import printable
from fuzzyrisk.studies.substation.design.result import DesignOptions
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.web.edits import EDITS
from fuzzyrisk.web.guards import OwnPageOnly, Refusal, limited_body
from fuzzyrisk.web.workbench import Workbench

_STATIC = Path(__file__).parent / "static"
_MAX_EDIT_BYTES = 20_000


class _Example(Model):
    name: Name


async def _upload(request: Request) -> bytes:
    return await limited_body(request, MAX_YAML_BYTES)


async def _fields(request: Request) -> Any:
    try:
        return json.loads(await limited_body(request, _MAX_EDIT_BYTES))
    except (ValueError, RecursionError):
        raise Refusal(400, "the request is not JSON") from None


Upload = Annotated[bytes, Depends(_upload)]
Fields = Annotated[Any, Depends(_fields)]


def make_app(bench: Workbench, port: int) -> FastAPI:
    app = FastAPI(openapi_url=None)
    app.add_middleware(OwnPageOnly, port=port)
    app.mount("/static", StaticFiles(directory=_STATIC))
    app.get("/")(lambda: FileResponse(_STATIC / "index.html"))
    app.get("/plotly.js")(lambda: Response(_plotly_script(), media_type="text/javascript"))
    app.exception_handler(Refusal)(lambda _, refusal: refusal.response())
    app.exception_handler(RequestValidationError)(lambda *_: Refusal(400, "a parameter is wrong").response())
    app.exception_handler(InputError)(
        lambda _, error: JSONResponse({"faults": [printable(str(fault)) for fault in error.faults]}, 422)
    )
    _add_changes(app, bench)
    _add_results(app, bench)
    return app


def _add_changes(app: FastAPI, bench: Workbench) -> None:
    """Each of these answers with the whole state."""
    sites = {name: path for name, path in examples().items() if path.parent.name == "site"}

    def state(**more: Any) -> Response:
        return _json(bench.state() | {"examples": list(sites), "upload_limit": MAX_YAML_BYTES, **more})

    def open_bytes(content: bytes, name: str, revision: int) -> Response:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", InputWarning)
            bench.open(parse_document(content, name[:200], Site, bench.criteria.knowledge), revision)
        return state(warnings=[printable(str(w.message)) for w in caught if w.category is InputWarning])

    app.get("/api/state")(lambda: state())

    @app.post("/api/open")
    def open_upload(content: Upload, name: str, revision: int) -> Response:
        return open_bytes(content, name, revision)

    @app.post("/api/example")
    def open_example(fields: Fields, revision: int) -> Response:
        name = validate(_Example, fields).name
        return open_bytes(_one_of("example", name, sites).read_bytes(), name, revision)

    @app.post("/api/edit/{action}")
    def edit(action: str, fields: Fields, revision: int) -> Response:
        bench.edit(validate(_one_of("edit", action, EDITS), fields), revision)
        return state()

    @app.post("/api/design")
    def design(fields: Fields, revision: int) -> Response:
        bench.start_design(validate(DesignOptions, fields), revision)
        return state()


def _add_results(app: FastAPI, bench: Workbench) -> None:
    def by_revision(result: Callable[[int], Any]) -> Callable[[int], Response]:
        def answer(revision: int) -> Response:
            return _json(result(revision))

        return answer

    app.get("/api/revision")(lambda: bench.revision)
    app.get("/api/design")(lambda: bench.follow_design())
    app.post("/api/design/cancel")(lambda: bench.cancel_design())
    app.get("/api/zone")(by_revision(bench.zone))
    app.get("/api/advice")(by_revision(bench.advice))

    @app.post("/api/site")
    def site(revision: int) -> Response:
        return Response(bench.site_text(revision), media_type="application/yaml")

    @app.post("/api/report")
    def report(language: str, revision: int) -> Response:
        _one_of("language", language, LANGUAGES)
        return Response(bench.report(language, revision), media_type="application/octet-stream")


def _one_of(what: str, name: str, choices: dict[str, Any]) -> Any:
    if name not in choices:
        raise InputError(unknown(what, name, choices))
    return choices[name]


def _json(data: Any) -> Response:
    return Response(json.dumps(json_ready(data)), media_type="application/json")


@cache
def _plotly_script() -> bytes:
    from plotly.offline import get_plotlyjs

    return str(get_plotlyjs()).encode()
