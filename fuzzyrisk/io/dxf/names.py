"""Names and texts as CAD shows them, from the way a DXF file stores them."""

import re
import unicodedata

from ezdxf.lldxf.encoding import decode_mif_to_unicode

_NUMBERED = re.compile(r"\\U\+([0-9A-F]{4})", re.IGNORECASE)


def unescaped(text: str) -> str:
    r"""`text` with the letters that its code page lacks: `\U+0161` is š, and `\M+` gives Asian ones."""
    if "\\" not in text:
        return text
    # ezdxf's own decoder raises on a stray \U+, and leaves the halves of a surrogate pair apart.
    text = _NUMBERED.sub(lambda code: chr(int(code[1], 16)), decode_mif_to_unicode(text))
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def caseless(name: str) -> str:
    """The form in which two names are compared."""
    return unicodedata.normalize("NFC", unescaped(name)).strip().casefold()
