"""The words by which files say that an edge has a direction."""

from __future__ import annotations

from .bad_input import BadInput

_DIRECTED = dict.fromkeys(("true", "1", "yes", "directed", "mutual"), True)
_DIRECTED |= dict.fromkeys(("false", "0", "no", "undirected"), False)


def is_directed(value: object, setting: str) -> bool | None:
    """None if the file leaves `setting` out."""
    word = "" if value is None else str(value).strip().lower()
    if word in ("", "mixed"):
        return None
    if word not in _DIRECTED:
        raise BadInput(f'"{setting}" must be true or false, or directed or undirected, not {value!r:.40}')
    return _DIRECTED[word]
