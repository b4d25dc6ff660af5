"""Serving a workbench on loopback until Ctrl-C."""

import os
import socket
from collections.abc import Callable
from contextlib import suppress

import uvicorn

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.session.jobs import start_fork_server
from fuzzyrisk.web.app import make_app
from fuzzyrisk.web.guards import LOOPBACK
from fuzzyrisk.web.workbench import Workbench

USUAL_PORT = 8765


def serve(bench: Workbench, port: int | None, announce: Callable[[str], None]) -> None:
    """With no `port`, the usual one, or any free one if that is taken. `announce` is given the address."""
    with _listening(port) as listener, suppress(KeyboardInterrupt):
        port = listener.getsockname()[1]
        start_fork_server()
        config = uvicorn.Config(
            make_app(bench, port), log_level="warning", ws="none", timeout_graceful_shutdown=1
        )

        class Server(uvicorn.Server):
            async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
                bench.close()  # requests that wait for a job would hold up the end
                await super().shutdown(sockets)

        announce(f"http://{LOOPBACK}:{port}/")
        Server(config).run([listener])


def _listening(port: int | None) -> socket.socket:
    try:
        listener = socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        raise InputError(
            f"--port: cannot listen on {port}: {os.strerror(error.errno or 0).lower()}"
        ) from None
    # Without it, each answer waits 40 ms for the browser to acknowledge its header.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
