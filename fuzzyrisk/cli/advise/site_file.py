"""The file behind a session. Saving keeps what the user wrote, or keeps a copy of it and says so."""

import warnings
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.io.documents import MAX_YAML_BYTES, find_input, parse_document
from fuzzyrisk.io.files import check_output, read_bytes, write_file
from fuzzyrisk.io.text import decode
from fuzzyrisk.io.yaml_edits import block_text, lost_comments, rewritten
from fuzzyrisk.studies.substation.model import Site


@dataclass(frozen=True)
class _Text:
    """The text that saving edits, and the site that it describes."""

    text: str
    site: Site


class SiteFiles:
    """`path` is where a bare `save` writes. A shipped example has none."""

    def __init__(self, knowledge: KnowledgeBase) -> None:
        self.knowledge = knowledge
        self.path: Path | None = None
        self._source: _Text | None = None
        self._line_end = "\n"
        self._own: dict[Path, bytes] = {}

    def read(self, source: str) -> tuple[Site, bytes]:
        path = find_input(source)
        content = read_bytes(path, MAX_YAML_BYTES)
        return parse_document(content, source, Site, self.knowledge, path.parent), content

    def adopt(self, source: str, site: Site, content: bytes) -> None:
        """Make what `read` gave the file of the session."""
        with warnings.catch_warnings(action="ignore"):
            self._source = _Text(decode(content, source), site)
        self._line_end = "\r\n" if b"\r" in content else "\n"
        self.path = Path(source) if find_input(source) == Path(source) else None
        self._own = {self.path.resolve(): content} if self.path else {}

    def check(self, path: Path) -> bool:
        """Refuse a name that cannot be written. True if saving would replace a file that is not this site's."""
        if self._owns(path):
            check_output(path, replace_input=True)
            return False
        check_output(path, ".yaml", ".yml")
        return path.exists()

    def save(self, site: Site, path: Path) -> list[str]:
        """Returns what the user should know of it."""
        self.check(path)
        text = self.text_of(site)
        notes = list(self._keep_copy(path, text)) if self._owns(path) and path.exists() else []
        content = text.replace("\n", self._line_end).encode()
        write_file(path, content, replace_input=self._owns(path))
        self.path, self._own[path.resolve()] = path, content
        return notes

    def text_of(self, site: Site) -> str:
        data = site.as_data()
        if self._source and (text := rewritten(self._source.text, self._source.site.as_data(), data)):
            with suppress(InputError), warnings.catch_warnings(action="ignore"):
                if parse_document(text.encode(), "", Site, self.knowledge).as_data() == data:
                    return text
        return block_text(data)

    def _owns(self, path: Path) -> bool:
        try:
            return path.resolve() in self._own
        except (OSError, RuntimeError):
            return False

    def _keep_copy(self, path: Path, text: str) -> Iterator[str]:
        content = read_bytes(path, MAX_YAML_BYTES)
        if content != self._own[path.resolve()]:
            reason = "Something else changed the file during this session"
        elif lost := lost_comments(decode(content, str(path)), text):
            reason = f"Comments that have no place in the changed file: {lost}"
        else:
            return
        names = (path.with_name(f"{path.name}.bak{number or ''}") for number in count())
        copy = next(name for name in names if not name.exists())
        write_file(copy, content)
        yield f"{reason}. The file as it was is kept as {copy}."
