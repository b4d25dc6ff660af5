import pytest

from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.yaml_text import dump_yaml, parse_yaml


@pytest.fixture
def changed(tmp_path):
    """Write an example with some keys replaced; None removes a key."""

    def write(example, **keys):
        data = parse_yaml(examples()[example].read_text(encoding="utf-8"), example).data | keys
        path = tmp_path / "study.yaml"
        path.write_text(dump_yaml({k: v for k, v in data.items() if v is not None}), encoding="utf-8")
        return path

    return write
