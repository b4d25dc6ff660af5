"""The file behind a session. Saving keeps the user's comments, or else keeps a copy of the file and says so."""

from collections.abc import Iterator
from itertools import count
from pathlib import Path

from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.io.documents import MAX_YAML_BYTES, find_input, parse_document
from fuzzyrisk.io.files import check_output, read_bytes, write_file
from fuzzyrisk.io.saving import lost_comments, saved_form
from fuzzyrisk.io.text import decode
from fuzzyrisk.studies.substation.model import Site


class SiteFiles:
    """Opens and saves the site of a session.

    `path` is where `save` writes when it is given no name. It is None for a shipped example.
    """

    def __init__(self, knowledge: KnowledgeBase) -> None:
        self.knowledge = knowledge
        self.path: Path | None = None
        self._own: dict[Path, bytes] = {}

    def read(self, source: str) -> tuple[Site, bytes]:
        """The site in a file or an example, and the bytes that it was read from. The session is not changed yet."""
        path = find_input(source)
        content = read_bytes(path, MAX_YAML_BYTES)
        return parse_document(content, source, Site, self.knowledge, path.parent), content

    def adopt(self, source: str, site: Site, content: bytes) -> None:
        """Make the file that `read` gave the one that a bare `save` writes over."""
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
        """Write the site, and return the notes to show: of a backup copy that was made, or of lost comments."""
        self.check(path)
        form, is_own = saved_form(site), self._owns(path)
        if is_own and path.exists():
            notes = list(self._keep_copy(path, form.text))
        else:
            notes = [f"Some {form.loss}."] if form.loss else []
        write_file(path, form.content, replace_input=is_own)
        self.path, self._own[path.resolve()] = path, form.content
        return notes

    def text_of(self, site: Site) -> str:
        """The text that `save` would write."""
        return saved_form(site).text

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
