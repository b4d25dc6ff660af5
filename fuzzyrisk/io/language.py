"""The catalogues that put reports into other languages."""

from collections.abc import Mapping

from fuzzyrisk.core.errors import InputError, unknown
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import Document

# Each code with the tag that HTML gives it.
LANGUAGES = {"en": "en", "sr": "sr-Latn"}


class Catalogue(Document):
    """Our English templates, each with its translation."""

    phrases: Mapping[str, str]


def load_catalogue(language: str, knowledge: KnowledgeBase) -> Mapping[str, str]:
    """The translation of each English template. It is empty for English, and an unknown code is refused."""
    if language not in LANGUAGES:
        raise InputError(f"--lang: {unknown('language', language, LANGUAGES)}")
    return {} if language == "en" else knowledge.read(f"language/{language}", Catalogue).phrases
