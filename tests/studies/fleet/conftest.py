import pytest


@pytest.fixture
def table(tmp_path):
    """Write lines, or bytes, as a fleet table."""

    def write(*lines, name="fleet.csv"):
        path = tmp_path / name
        path.write_bytes(lines[0] if isinstance(lines[0], bytes) else "\n".join(lines).encode())
        return path

    return write


@pytest.fixture
def mapped(table, cli_json):
    """The sites that `map --json` gives for these lines."""
    return lambda *lines, options=(): cli_json("map", table(*lines), *options)["sites"]
