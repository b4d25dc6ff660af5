"""The advisory rules: the shipped ones, or a user's own."""

import os
from functools import cache
from pathlib import Path

from fuzzyrisk.core.errors import Fault, InputError, nearest
from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.files import shipped
from fuzzyrisk.studies.substation.advice.rules import AdviceRules
from fuzzyrisk.studies.substation.criteria import holds_advice

_NAME = "advice.yaml"


def load_advice_rules(rules: str | Path | None = None) -> AdviceRules:
    """`rules` is what --rules names: a file of advice, a folder that may hold advice.yaml, or fuzzy rules."""
    if rules is not None and os.path.isdir(rules):  # noqa: PTH112 - Path.is_dir raises on an overlong name
        if (own := Path(rules, _NAME)).exists():
            return load_document(own, AdviceRules)
        for path in Path(rules).glob("*.y*ml"):
            if nearest(path.stem, ["advice"]):
                raise InputError(Fault(f"is not read under this name; call it {_NAME}", file=str(path)))
    elif rules is not None and holds_advice(rules):
        return load_document(rules, AdviceRules)
    return _shipped_rules()


@cache
def _shipped_rules() -> AdviceRules:
    return load_document(shipped("rules") / _NAME, AdviceRules)
