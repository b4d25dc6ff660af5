"""Site files in and out."""

from pathlib import Path

from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.io.documents import document_text, load_document
from fuzzyrisk.io.files import write_file
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.substation.model import Site


def load_site(source: str | Path, knowledge: KnowledgeBase | None = None) -> Site:
    """A site from a file, or from the name of a shipped example."""
    return load_document(source, Site, knowledge or load_knowledge())


def save_site(site: Site, path: Path, replace_input: bool = False) -> None:
    write_file(path, document_text(site), replace_input)
