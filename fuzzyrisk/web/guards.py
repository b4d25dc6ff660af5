"""Only our own page may talk to the server: not another site, and not one that rebinds its name to us."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from fuzzyrisk.io.files import MEGABYTE

LOOPBACK = "127.0.0.1"
_HEADERS = {
    # plotly writes its own styles, and draws its 3D labels through data: images.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Refusal(Exception):
    """A request that is answered with `status` and changes nothing."""

    def __init__(self, status: int, reason: str) -> None:
        self.status, self.reason = status, reason

    def response(self) -> JSONResponse:
        """The HTTP response, with the reason under `faults`, where the page looks for any error."""
        return JSONResponse({"faults": [self.reason]}, self.status)


class OwnPageOnly:
    """ASGI middleware that refuses a foreign Host or Origin, and adds security headers to every response."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self.app = app
        self.hosts = [name if port == 80 else f"{name}:{port}" for name in (LOOPBACK, "localhost")]

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        """Answer a foreign request with status 403, and pass any other on to the application."""

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        reason = self._objection(scope) if scope["type"] == "http" else None
        await (Refusal(403, reason).response() if reason else self.app)(scope, receive, send_with_headers)

    def _objection(self, scope: Scope) -> str | None:
        headers = Headers(scope=scope)
        host, origin = headers.get("host", "").lower(), headers.get("origin")
        if host not in self.hosts:
            return f"the Host must be {' or '.join(self.hosts)}"
        if origin != f"http://{host}" and (origin is not None or scope["method"] != "GET"):
            return f"the Origin must be http://{host}"
        # A link or an image on another site sends no Origin, and could still set us to work.
        if scope["path"] != "/" and headers.get("sec-fetch-site", "none") not in ("same-origin", "none"):
            return "the request must come from this page"
        return None


async def limited_body(request: Request, limit_bytes: int) -> bytes:
    """The request's body, refused if it is too large. Bytes are counted, as a length need not be declared."""
    too_large = Refusal(413, f"the upload is over the limit of {limit_bytes / MEGABYTE:g} MB")
    if int(request.headers.get("content-length", 0)) > limit_bytes:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit_bytes:
            raise too_large
    return bytes(body)
