"""A request in a few bytes, by which a saved drawing knows the arguments that it was made for."""

from __future__ import annotations

import hashlib
from dataclasses import replace

from .request import Request


def fingerprint(request: Request) -> str:
    """It leaves out the sketch. Another release may give another one, and the drawing is then a sketch."""
    bare = replace(request, node_names=(), constraints=replace(request.constraints, sketch=None))
    return hashlib.sha256(repr(bare).encode(errors="backslashreplace")).hexdigest()
