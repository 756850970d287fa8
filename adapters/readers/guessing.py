"""The format of a file whose name does not tell."""

from __future__ import annotations

import re

from .dot import looks_like_dot
from .foreign import refuse_by_content, refuse_by_extension
from .sif import looks_like_sif

_TABLES = ".csv", ".tsv"
_GML_START = re.compile(r"^[ \t]*graph\s*\[", re.MULTILINE | re.IGNORECASE)


def guess_format(text: str, extension: str) -> str:
    refuse_by_content(text)
    if extension in _TABLES:
        return "edges"
    if re.match(r"(?i)\s*<(?:[?!]|(?:\w+:)?(?:graphml|gexf)|\w+\s+[\w:]+=[\"'])", text):
        return "graphml"
    if re.match(r'\s*(?:\{\s*["}]|\[\s*[\[\]{"])', text):
        return "json"
    if _GML_START.search(text.partition("{")[0]):
        return "gml"
    if looks_like_dot(text):
        return "dot"
    refuse_by_extension(extension, text)
    return "sif" if looks_like_sif(text) else "edges"
