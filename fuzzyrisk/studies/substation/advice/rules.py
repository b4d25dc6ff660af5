"""The file of advisory rules for sites."""

from typing import Annotated

from pydantic import Field

from fuzzyrisk.advisor.rules import RuleSet
from fuzzyrisk.core.model import AS_NUMBER
from fuzzyrisk.studies.substation.advice.facts import FACTS
from fuzzyrisk.studies.substation.advice.remedies import REMEDIES

_FACT_KINDS = {name: fact.kind for name, fact in FACTS.items()}


class AdviceRules(RuleSet):
    """Advice on a site. An assumed number decides the verdict if that turns within `doubt_factor` of it."""

    FACT_KINDS = _FACT_KINDS
    REMEDY_NAMES = tuple(REMEDIES)
    doubt_factor: Annotated[float, Field(gt=1, le=100), AS_NUMBER] = 1.5
