"""A string that misses its target never reads as if it reached it."""

import re

import pytest

from fuzzyrisk.io.documents import load_document
from fuzzyrisk.studies.pollution.model import PollutionStudy
from fuzzyrisk.studies.pollution.study import study


@pytest.mark.parametrize(("excess", "meets"), [(0.9999, False), (1.0001, True)])
def test_a_string_at_the_edge_of_its_target(cli, cli_json, changed, excess, meets):
    risk = cli_json("pollution", changed("zabrze-110kv", planned_insulators=2))["planned"]["yearly_risk"]
    target = {"yearly_risk": excess * risk, "strings": 1}
    run = cli("pollution", changed("zabrze-110kv", planned_insulators=2, target=target), "--check")
    text = " ".join(run.stdout.split())
    needed = float(re.search(r"target needs (\S+) cm/kV", text)[1])
    creepage, shown = re.search(
        r"(?:string of 2|planned string) has (\S+) cm/kV and a yearly risk of (\S+)\.", text
    ).groups()
    assert run.exit_code == (not meets)
    assert (float(creepage) >= needed, float(shown) <= excess * risk) == (meets, meets)


def test_a_result_is_neither_true_nor_false(knowledge):
    document = load_document("zabrze-110kv", PollutionStudy, knowledge, {"planned_insulators": 1})
    result = study(document, knowledge)
    for judged in (result, result.planned):
        with pytest.raises(TypeError, match="neither true nor false"):
            bool(judged)
