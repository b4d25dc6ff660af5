"""Bytes to text, however the file was saved."""

import codecs
import re
import unicodedata
from typing import NoReturn

from fuzzyrisk.core.errors import Fault, InputError, warn

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CYRILLIC = "абвгдђежзијклљмнњопрстћуфхцчџш"
_LATIN = "a b v g d dj e z z i j k l lj m n nj o p r s t c u f h c c dz s"
_TO_LATIN = str.maketrans(dict(zip(_CYRILLIC, _LATIN.split(), strict=True)) | {"đ": "dj"})
_SERBIAN_LETTERS = frozenset(_CYRILLIC + "čćđšž")
_SAMPLE_BYTES = 200_000


def decode(content: bytes, file: str) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32, Windows-1250 or Windows-1251, with `\\n` line ends."""
    encoding = _marked_encoding(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or _is_mostly_utf8(content):
            _refuse(f"holds bytes that are not {(encoding or 'utf-8').upper()}", content, error.start, file)
        text = _decode_code_page(content, error.start, file)
    if "\0" in text:
        raise InputError(Fault("is not a text file", file=file))
    # Ctrl-Z ends a file that DOS tools have joined.
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def folded(text: str) -> str:
    """Words without letter case, script, accents or punctuation: `ГЕО_ширина` is `geo sirina`."""
    decomposed = unicodedata.normalize("NFKD", text.casefold().translate(_TO_LATIN))
    bare = "".join(char for char in decomposed if not unicodedata.combining(char))
    return " ".join(re.findall(r"[^\W_]+|[%°]", bare))


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # UTF-16 without a mark: the high bytes of Latin and Cyrillic letters are control codes.
    for high_bytes, encoding in ((content[1:400:2], "utf-16-le"), (content[0:400:2], "utf-16-be")):
        if 0 in high_bytes and 10 * sum(byte < 5 for byte in high_bytes) > 8 * len(high_bytes):
            return encoding
    return None


def _is_mostly_utf8(content: bytes) -> bool:
    """Whether this is UTF-8 with a few foreign bytes, which a code page would garble throughout."""
    text = content.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken >= broken


def _decode_code_page(content: bytes, first: int, file: str) -> str:
    """Tell the two Serbian code pages apart by their words.

    The upper half of a code page gives a Latin word a few of its letters, and a Cyrillic word all of them.
    Statistical detectors need more text than the handful of names in a site file.
    """
    if b"\0" in content:
        raise InputError(Fault("is not a text file", file=file))
    start = max(first - 100, 0)
    sample = content[start : start + _SAMPLE_BYTES].decode("cp1251", "replace")
    words = [word for word in re.findall(r"[A-Za-zЀ-ӿ]{2,}", sample) if not word.isascii()]
    latin = sum(bool(re.search("[A-Za-z]", word)) for word in words)
    cyrillic = len(words) - latin
    if latin == cyrillic and content.decode("cp1250", "replace") != content.decode("cp1251", "replace"):
        _refuse("could be Windows-1250 or Windows-1251", content, first, file)
    page = 1251 if cyrillic > latin else 1250
    try:
        text = content.decode(f"cp{page}")
    except UnicodeDecodeError as error:
        _refuse("is not UTF-8, UTF-16, Windows-1250 or Windows-1251 text", content, error.start, file)
    foreign = {char for char in set(text.lower()) if char.isalpha() and not char.isascii()} - _SERBIAN_LETTERS
    if foreign or (latin and cyrillic):
        message = f"read as Windows-{page}; if names look wrong, save the file as UTF-8"
        warn(Fault(message, file=file))
    return text


def _refuse(problem: str, content: bytes, offset: int, file: str) -> NoReturn:
    line = content.count(b"\n", 0, offset) + 1
    raise InputError(Fault(f"{problem}; save it as UTF-8", file=file, line=line)) from None
