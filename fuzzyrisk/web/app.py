"""The routes. They serve our own page, and are no interface for other programs."""

import json
import warnings
from functools import cache
from pathlib import Path
from typing import Annotated, Any

from fastapi import Depends, FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse, Response

from fuzzyrisk.core.errors import InputError, InputWarning, unknown
from fuzzyrisk.core.model import validate
from fuzzyrisk.io.documents import MAX_YAML_BYTES, parse_document
from fuzzyrisk.io.json_text import json_ready
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.language import LANGUAGES
from fuzzyrisk.report.page import printable
from fuzzyrisk.studies.substation.design.result import DesignOptions
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.web import tasks
from fuzzyrisk.web.edits import EDITS, Named
from fuzzyrisk.web.guards import OwnPageOnly, Refusal, limited_body
from fuzzyrisk.web.workbench import Workbench

_STATIC = {path.name: path for path in (Path(__file__).parent / "static").iterdir()}
# Not from `mimetypes`: the Windows registry may call .js text/plain, and a browser then refuses to run it.
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_MAX_EDIT_BYTES = 20_000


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
    """The application for one workbench. It answers only requests to `port` that come from its own page."""
    app = FastAPI(openapi_url=None)
    app.add_middleware(OwnPageOnly, port=port)
    app.api_route("/static/{name}", methods=["GET", "HEAD"])(_static_file)
    app.get("/")(lambda: _static_file("index.html"))
    app.get("/plotly.js")(lambda: Response(_plotly_script(), media_type=_MEDIA_TYPES[".js"]))
    app.exception_handler(Refusal)(lambda _, refusal: refusal.response())
    app.exception_handler(RequestValidationError)(
        lambda *_: Refusal(400, "a parameter of the request is missing or invalid").response()
    )
    app.exception_handler(InputError)(
        lambda _, error: JSONResponse({"faults": [printable(str(fault)) for fault in error.faults]}, 422)
    )
    _add_changes(app, bench)
    _add_results(app, bench)
    return app


def _static_file(name: str) -> Response:
    if name not in _STATIC or _STATIC[name].suffix not in _MEDIA_TYPES:
        raise Refusal(404, "there is no such file")
    return FileResponse(_STATIC[name], media_type=_MEDIA_TYPES[_STATIC[name].suffix])


def _add_changes(app: FastAPI, bench: Workbench) -> None:
    """Add the routes that change the session. Each answers with the whole new state."""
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
        name = validate(Named, fields).name
        return open_bytes(_one_of("example", name, sites).read_bytes(), name, revision)

    @app.post("/api/edit/{action}")
    def edit(action: str, fields: Fields, revision: int) -> Response:
        bench.edit(action, validate(_one_of("edit", action, EDITS), fields), revision)
        return state()

    @app.post("/api/design")
    def design(fields: Fields, revision: int) -> Response:
        bench.start_design(validate(DesignOptions, fields), revision)
        return state()


def _add_results(app: FastAPI, bench: Workbench) -> None:
    app.get("/api/revision")(lambda: bench.revision)
    app.get("/api/design")(lambda: bench.follow_design())
    app.post("/api/design/cancel")(lambda: bench.cancel_design())

    @app.get("/api/zone")
    def zone(revision: int) -> Response:
        return _json(bench.calculate(revision, tasks.zone))

    @app.get("/api/advice")
    def advice(revision: int) -> Response:
        return _json(bench.calculate(revision, tasks.advice, rules=bench.advice_rules))

    @app.post("/api/site")
    def site(revision: int) -> Response:
        return Response(bench.site_text(revision), media_type="application/yaml")

    @app.post("/api/report")
    def report(language: str, revision: int) -> Response:
        _one_of("language", language, LANGUAGES)
        html = bench.calculate(revision, tasks.report, rules=bench.advice_rules, language=language)
        return Response(html, media_type="application/octet-stream")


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
