"""Site files in and out."""

from pathlib import Path

from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.io.saving import save_document
from fuzzyrisk.studies.substation.model import Site


def load_site(source: str | Path, knowledge: KnowledgeBase | None = None) -> Site:
    """A site from a file, or from the name of a shipped example."""
    return load_document(source, Site, knowledge or load_knowledge())


def save_site(site: Site, path: Path) -> None:
    """Write a site file. A site that was read from a file keeps that file's comments and layout."""
    save_document(site, path)
