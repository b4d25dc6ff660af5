"""From a file's bytes to a drawing."""

import io
import logging
from contextlib import suppress
from pathlib import Path

from ezdxf.document import Drawing
from ezdxf.filemanagement import dxf_stream_info
from ezdxf.lldxf.const import DXFError
from ezdxf.lldxf.tagger import binary_tags_loader

from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.io.files import MEGABYTE, read_bytes
from fuzzyrisk.io.text import decode

MAX_BYTES = 50 * MEGABYTE


def open_drawing(path: Path, file: str) -> Drawing:
    """Read a DXF file, text or binary. A damaged one is refused, since a repair may drop equipment."""
    content = read_bytes(path, MAX_BYTES)
    if content.startswith(b"AC10"):
        raise InputError(Fault("is a DWG file; save it as DXF", file=file))
    logging.getLogger("ezdxf").setLevel(logging.ERROR)
    try:
        if content.startswith(b"AutoCAD Binary DXF"):
            return Drawing.load(binary_tags_loader(content))
        return Drawing.read(_trimmed(_text_of(content, file)))
    except InputError:
        raise
    except (DXFError, ValueError, LookupError, StopIteration, TypeError, AttributeError) as error:
        reason = " ".join(str(error).split())[:120] or "it ends too soon"
        raise InputError(Fault(f"is not a whole DXF drawing ({reason})", file=file)) from None


def _text_of(content: bytes, file: str) -> str:
    """Before AutoCAD 2007, a drawing is in the code page that its header names."""
    if b"\0" in content[:10] or content.startswith(b"\xef\xbb\xbf"):
        return decode(content, file)
    with suppress(UnicodeDecodeError):
        return content.decode("utf-8")  # some programs write it whatever the header says
    encoding = dxf_stream_info(_trimmed(content[:200_000].decode("latin-1"))).encoding
    return content.decode(encoding, "replace")


def _trimmed(text: str) -> io.StringIO:
    """Some programs pad their lines, and ezdxf would not know `SECTION ` for `SECTION`."""
    lines = io.StringIO(text.lstrip().removesuffix("\x1a"), newline=None)
    return io.StringIO("".join(line.rstrip(" \t\n") + "\n" for line in lines))
