"""The words by which files say that an edge has a direction."""

from __future__ import annotations

import warnings

from .bad_input import BadInput

_DIRECTED = dict.fromkeys(("true", "1", "yes", "directed", "mutual"), True)
_DIRECTED |= dict.fromkeys(("false", "0", "no", "undirected"), False)


def is_directed(value: object, setting: str, *, is_strict: bool = False) -> bool | None:
    """None if the file leaves `setting` out, or has a value that says neither."""
    word = "" if value is None else str(value).strip().lower()
    if word not in ("", "mixed", "none", *_DIRECTED):
        problem = f'"{setting}" must be true or false, or directed or undirected, not {value!r:.40}'
        if is_strict:
            raise BadInput(problem)
        warnings.warn(f"{problem}; it is ignored", stacklevel=1)
    return _DIRECTED.get(word)
