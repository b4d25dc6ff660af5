"""Serving a workbench on loopback until Ctrl-C."""

import asyncio
import errno
import socket
from collections.abc import Callable
from contextlib import suppress

import uvicorn

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.session.jobs import start_fork_server
from fuzzyrisk.web import tasks
from fuzzyrisk.web.app import make_app
from fuzzyrisk.web.guards import LOOPBACK
from fuzzyrisk.web.workbench import Workbench

USUAL_PORT = 8765


def serve(bench: Workbench, port: int | None, announce: Callable[[str], None]) -> None:
    """Serve until Ctrl-C, after passing the address to `announce`.

    Without a `port` it takes the usual one, or any free one if that is in use.
    """
    with _listening(port) as listener, suppress(KeyboardInterrupt):
        port = listener.getsockname()[1]
        start_fork_server(Workbench.__module__, tasks.__name__)
        config = uvicorn.Config(
            make_app(bench, port), log_level="warning", ws="none", timeout_graceful_shutdown=1
        )

        class Server(uvicorn.Server):
            async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
                bench.close()  # requests that wait for a job would hold up the end
                await super().shutdown(sockets)

        announce(f"http://{LOOPBACK}:{port}/")
        # The default loop of Windows prints a traceback whenever a browser drops a connection.
        with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
            runner.run(Server(config).serve([listener]))


def _listening(port: int | None) -> socket.socket:
    try:
        listener = socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        # Not os.strerror, which knows none of the socket errors of Windows.
        reason = str(error.strerror).partition(" (")[0].lower()
        reason = "it is already in use" if error.errno == errno.EADDRINUSE else reason
        raise InputError(f"--port: cannot listen on {port}: {reason}; choose another, or 0 for any") from None
    # Without it, each answer waits 40 ms for the browser to acknowledge its header.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
