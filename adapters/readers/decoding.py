"""From the bytes of a file, however it was saved, to text with plain line ends."""

from __future__ import annotations

import codecs
import re
import warnings

from .bad_input import BadInput

# The mark of UTF-32 starts with that of UTF-16, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_DECLARATION = re.compile(rb"""(?:<\?xml[^>]*\bencoding|\bcharset"?)\s*=\s*["']?([\w-]+)""")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_BINARY = "this is a binary file, not a graph in a text format"


def decode(data: bytes, encoding: str | None = None) -> str:
    encoding = encoding or _wide_encoding(data)
    text = _decode_as(data, encoding) if encoding else _decode_narrow(data)
    if _CONTROL.search(text):
        raise BadInput(_BINARY)
    # Old Windows tools end a file with Ctrl-Z, and joined files have a mark at each seam.
    text = re.sub(r"\r+\n|\r", "\n", text).replace("\n\ufeff", "\n").lstrip("\ufeff").rstrip("\x1a")
    if not text.strip():
        raise BadInput("the input is empty")
    return text


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero that every ASCII character has on one side.
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if len(data) % 2 == 0 and max(even, odd) > 8 * min(even, odd) + min(len(data), 4096) // 16:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode_narrow(data: bytes) -> str:
    """Valid UTF-8 is hardly ever an accident, so it counts for more than a stale declaration."""
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    if _CONTROL.search(data.decode("latin-1")):
        raise BadInput(_BINARY)
    if data.startswith(codecs.BOM_UTF8):
        return _decode_as(data, "utf-8")
    declared = _declared_encoding(data)
    if declared not in (None, "utf-8", "ascii", "iso8859-1"):
        return _decode_as(data, str(declared))
    if declared != "iso8859-1":
        if _is_mostly_utf8(data):
            raise BadInput("a byte is not UTF-8, unlike the rest; mend it, or pass --encoding", line)
        warnings.warn(f"line {line} is not UTF-8; read as Windows-1252 (see --encoding)", stacklevel=1)
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError:
        return data.decode("latin-1")


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode(errors="replace")
    non_ascii = len(text) - len(text.encode("ascii", errors="ignore"))
    return non_ascii > 2 * text.count("\ufffd")


def _declared_encoding(data: bytes) -> str | None:
    declaration = _DECLARATION.search(data)
    return text_codec(declaration[1].decode()) if declaration else None


def text_codec(name: str) -> str | None:
    """Python's own name for a text encoding, or None if it knows none such."""
    try:
        "".encode(name)
    except (LookupError, ValueError):
        return None
    return codecs.lookup(name).name


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, errors="replace").count("\n") + 1
        raise BadInput(f"this is not valid {encoding}; name the encoding with --encoding", line) from None
