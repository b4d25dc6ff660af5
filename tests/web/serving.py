"""A real `fuzzyrisk serve` process on a free loopback port."""

import re
import signal
import subprocess
import sys
from contextlib import contextmanager

CAN_INTERRUPT = sys.platform != "win32"  # there, Ctrl-C cannot be sent to one process alone


@contextmanager
def serving(*arguments, env=None):
    """The address of the server. It must end cleanly on Ctrl-C, having printed nothing more."""
    command = [sys.executable, "-m", "fuzzyrisk", "serve", *map(str, arguments), "--port", "0", "--no-open"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", env=env
    ) as server:
        try:
            line = server.stdout.readline()
            address = re.search(r"http://127\.0\.0\.1:\d+", line)
            assert address, line + server.stdout.read()
            yield address[0]
        finally:
            server.send_signal(signal.SIGINT if CAN_INTERRUPT else signal.SIGTERM)
            rest, _ = server.communicate(timeout=60)
        assert rest == ""
        assert server.returncode == 0 or not CAN_INTERRUPT
