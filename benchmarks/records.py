"""The raw result of one tool on one graph."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from .cases import Kind


class Outcome(str, Enum):
    DRAWN = "drawn"
    TOO_SLOW = "too slow"
    FAILED = "failed"
    UNSUPPORTED = "unsupported"


@dataclass(frozen=True)
class Record:
    """The figures after `note` are None unless the graph was drawn and they apply to the tool."""

    tool: str
    collection: str
    graph: str
    series: str | None
    kind: Kind
    nodes: int
    edges: int
    low_degree_nodes: int
    outcome: Outcome
    note: str = ""
    seconds: float | None = None
    megabytes: float | None = None
    bends: int | None = None
    crossings: int | None = None
    area: float | None = None
    edge_length: float | None = None
    backward: int | None = None
    lower_bound: int | None = None
    timed_out: bool = False

    @property
    def drawn(self) -> bool:
        return self.outcome is Outcome.DRAWN

    @property
    def proven(self) -> bool:
        """Whether the bends that were measured meet the tool's own lower bound."""
        return self.lower_bound is not None and self.bends == self.lower_bound


class Results(NamedTuple):
    """All tools on all graphs, and then the runs of this library alone."""

    compared: Sequence[Record]
    exhaustive: Sequence[Record]
    growth: Sequence[Record]
    memory: Sequence[Record]
    routing: Sequence[Record]
