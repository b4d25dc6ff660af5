"""Saving a document into the text of the file that it was read from, so that the user's comments stay."""

import re
from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from fuzzyrisk.core.errors import Fault, InputError, muting_warnings, warn
from fuzzyrisk.core.model import Document
from fuzzyrisk.io.documents import document_text, parse_document
from fuzzyrisk.io.files import write_file
from fuzzyrisk.io.text import decode


class SavedForm(NamedTuple):
    """A document as its file will hold it. `loss` tells the user of comments that are gone, or is empty."""

    text: str
    line_end: str = "\n"
    loss: str = ""

    @property
    def content(self) -> bytes:
        """The text in UTF-8, whatever the encoding of the input, and with the input's line ends."""
        return self.text.replace("\n", self.line_end).encode()


def saved_form(document: Document) -> SavedForm:
    """The document's own file with its changes made, or a new text if it has no file.

    An edited text is used only if it reads back as the very same data. Otherwise the text is written afresh.
    """
    origin = document.origin
    if not origin.content:
        return SavedForm(document_text(document))
    from fuzzyrisk.io.yaml_edits import edited_texts  # only saving pays for importing ruamel.yaml

    def read(content: bytes) -> dict[str, object]:
        return parse_document(content, "", type(document), origin.knowledge).as_data()

    # In UTF-16 a zero byte stands between the two, and some letters hold one of them.
    is_crlf = 2 * len(re.findall(rb"\r\0*\n", origin.content)) > origin.content.count(b"\n")
    data, edited = document.as_data(), None
    with muting_warnings():
        source = decode(origin.content, "")
        with suppress(InputError):
            for attempt in edited_texts(source, read(origin.content), data):
                with suppress(InputError):
                    if read(attempt.encode()) == data:
                        edited = attempt
                        break
    text, loss = edited or document_text(document), ""
    if lost := lost_comments(source, text):
        reason = "they stood in entries that were removed or replaced"
        if not edited:
            reason = "it could not be edited in place, and was written afresh"
        loss = f"comments of {origin.file} were lost ({lost} in all): {reason}"
    return SavedForm(text, "\r\n" if is_crlf else "\n", loss)


def lost_comments(old: str, new: str) -> int:
    """How many comments of the text `old` are not in `new`. A `#` in a quoted name may count as one."""
    before, after = (Counter(map(str.strip, re.findall(r"(?<!\S)#.*", text))) for text in (old, new))
    return (before - after).total()


def save_document(document: Document, path: Path) -> None:
    """Write the document whole or not at all, and warn if any comment of its input could not be kept."""
    form = saved_form(document)
    write_file(path, form.content)
    if form.loss:
        warn(Fault(form.loss, file=str(path)))
