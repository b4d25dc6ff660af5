import json
import signal

import pytest
from hypothesis import HealthCheck, settings
from typer.testing import CliRunner

from fuzzyrisk.cli.app import app
from fuzzyrisk.io.knowledge import load_knowledge

# The same examples on every run, and no verdict that depends on the machine's speed.
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=25,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_configure():
    # A shell starts a background job with SIGINT ignored. Programs that the tests interrupt would inherit that.
    if signal.getsignal(signal.SIGINT) is signal.SIG_IGN:
        signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def knowledge():
    return load_knowledge()


@pytest.fixture(scope="session")
def cli():
    """Run a command; the result has exit_code, stdout and stderr. A traceback fails the test."""

    def run(*arguments, input=None):
        return CliRunner().invoke(
            app, [str(argument) for argument in arguments], input, catch_exceptions=False
        )

    return run


@pytest.fixture(scope="session")
def cli_json(cli):
    """Run a command with --json and return what it printed."""

    def run(*arguments):
        result = cli(*arguments, "--json")
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout)

    return run
