"""The caller's nodes, keys and names as JSON values. Equal ones are written alike, in any process."""

from __future__ import annotations

import dataclasses
import json
import math
import re
from collections.abc import Hashable, Iterable
from functools import cached_property
from numbers import Integral, Real
from typing import Any

from .values import DamagedError, spelled, typed

MAX_DEPTH = 50
_ADDRESS = re.compile(" at 0x[0-9a-fA-F]+")


def encode(name: Any, depth: int = 0) -> Any:
    if depth > MAX_DEPTH:
        raise ValueError(f"a name that is nested more than {MAX_DEPTH} deep cannot be saved")
    if name is None or isinstance(name, bool):
        return name
    if isinstance(name, str):
        return str.__str__(name)
    if isinstance(name, Integral):
        return int(name)
    if isinstance(name, Real) and math.isfinite(name) and float(name) == name:
        return spelled(float(name))
    if isinstance(name, tuple):
        return [encode(part, depth + 1) for part in name]
    if isinstance(name, frozenset):
        return {"set": sorted((encode(part, depth + 1) for part in name), key=signature)}
    return {"type": type(name).__name__, "text": _description(name, depth)}


def signature(encoded: object) -> str:
    return json.dumps(encoded, sort_keys=True)


def _description(thing: Any, depth: int) -> str:
    # The repr of a dataclass lists the members of a set in an order that differs between processes.
    if dataclasses.is_dataclass(thing) and not isinstance(thing, type):
        parts = (
            getattr(thing, each.name) for each in dataclasses.fields(thing) if each.compare and each.repr
        )
        return f"{type(thing).__name__}({signature([encode(part, depth + 1) for part in parts])[1:-1]})"
    return _ADDRESS.sub("", str(thing))


class Names:
    """Finds the names of clusters and nets again. One that JSON cannot hold is sought among `candidates`."""

    def __init__(self, candidates: Iterable[object]) -> None:
        self._candidates = candidates

    def decode(self, encoded: Any, depth: int = 0) -> Hashable:
        if depth > MAX_DEPTH:
            raise DamagedError(f"a name is nested more than {MAX_DEPTH} deep")
        if isinstance(encoded, list):
            return tuple(self.decode(part, depth + 1) for part in encoded)
        if not isinstance(encoded, dict):
            return encoded  # type: ignore[no-any-return]
        if "set" in encoded:
            return frozenset(self.decode(part, depth + 1) for part in typed(encoded, "set", list))
        return self._objects.get(signature(encoded), typed(encoded, "text", str))

    @cached_property
    def _objects(self) -> dict[str, Hashable]:
        # A tuple or a set is decoded part by part.
        parts = (
            part
            for each in self._candidates
            for part in (each if isinstance(each, tuple | frozenset) else [each])
        )
        return {signature(encode(part)): part for part in parts if isinstance(part, Hashable)}
