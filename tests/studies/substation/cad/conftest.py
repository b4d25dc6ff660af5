import json

import ezdxf
import pytest
import yaml

from tests.studies.substation.cad.drawn import RULES


@pytest.fixture
def drawing():
    return ezdxf.new(units=6)


@pytest.fixture
def run(cli, tmp_path):
    def imported(drawing, *flags, layers=RULES, fmt="asc", **keys):
        if drawing:
            drawing.saveas(tmp_path / "a.dxf", fmt=fmt)
        (tmp_path / "map.yaml").write_text(
            yaml.safe_dump({"format": 1, "layers": layers, **keys}), encoding="utf-8"
        )
        common = ["--layers", tmp_path / "map.yaml", "--set", "thunder_days=30"]
        return cli("cad", "import", tmp_path / "a.dxf", *common, *flags)

    return imported


@pytest.fixture
def read(run):
    def answer(drawing, **keys):
        result = run(drawing, "--json", **keys)
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout)

    return answer
