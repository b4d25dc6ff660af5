"""Typical yards by voltage, for what a row does not say."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Any

from pydantic import Field

from fuzzyrisk.core.defaults import site_defaults
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.knowledge import KnowledgeBase, factor
from fuzzyrisk.core.model import Document, Model, Positive, validate
from fuzzyrisk.studies.substation.model import Side

MAX_VOLTAGE_KV = 1200


class Yard(Model):
    """What is assumed for a site with a voltage up to `up_to_kv`. Lengths are metres."""

    up_to_kv: Positive
    length: Side
    width: Side
    height: Side
    surroundings: Annotated[str | float, factor("surroundings", high=10)] | None = None
    block_transformer: bool | None = None
    environment: Annotated[str | float, factor("environment")] | None = None
    protection_level: Annotated[str, factor("sphere_radius", high=None)] | None = None
    fire_provisions: Annotated[str | float, factor("fire_provisions")] | None = None
    fire_risk: Annotated[str | float, factor("fire_risk")] | None = None


class TypicalYards(Document):
    """`knowledge_base/typical_yards.yaml`."""

    source: str
    unknown_voltage_kv: Positive
    yards: Annotated[tuple[Yard, ...], Field(min_length=1)]

    def faults(self) -> Iterator[Fault]:
        """A yard is picked by its voltage, so the list must rise."""
        for index, (lower, higher) in enumerate(pairwise(self.yards), 1):
            if higher.up_to_kv <= lower.up_to_kv:
                yield Fault("list the yards by rising voltage", ("yards", index, "up_to_kv"))


def typical_yards(knowledge: KnowledgeBase) -> TypicalYards:
    """The table of typical yards, with the names of its factors checked against their own tables."""
    yards = knowledge.read("typical_yards", TypicalYards)
    return validate(TypicalYards, yards.model_dump(exclude_none=True), yards.origin, knowledge)


def yard_values(yard: Yard, knowledge: KnowledgeBase) -> dict[str, Any]:
    """Every value that a row at this yard's voltage may leave out, but for its lightning."""
    defaults: dict[str, Any] = dict(site_defaults(knowledge).factors)
    defaults["block_transformer"] = defaults.pop("transformer") == "present"
    defaults["tolerable_risk"] = knowledge.table("tolerable_risk").values["life"]
    return defaults | yard.model_dump(exclude_none=True, exclude={"up_to_kv"})
