"""What is assumed where a site file is silent."""

from collections.abc import Mapping

from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import Document, Positive


class SiteDefaults(Document):
    """The knowledge base's `site_defaults.yaml`. `factors` names the entry that is assumed from each table."""

    source: str
    factors: Mapping[str, str]
    surge_impedance_ohm: Positive


def site_defaults(knowledge: KnowledgeBase) -> SiteDefaults:
    """The defaults in force: the shipped ones, with any from the user's own knowledge base in their place."""
    return knowledge.read("site_defaults", SiteDefaults)
