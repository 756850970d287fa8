"""What all tools have in common in one run."""

from __future__ import annotations

from dataclasses import dataclass, replace

NODE_SIZE = 20.0
SPACING = 20.0
EDGE_SPACING = 10.0  # in diagrams
SEED = 0
LARGE_NODES = 1_000
MOST_MEGABYTES = 1_000  # for the largest diagram, with all constraints


@dataclass(frozen=True)
class Settings:
    """Times are in seconds. The defaults are those of the full run."""

    run_limit: float = 15  # a tool that needs longer for one graph is stopped
    search_limit: float = 10  # this library's `time_limit`, at its default
    sizes: tuple[int, ...] = (10, 30, 100, 300, LARGE_NODES)
    diagram_sizes: tuple[int, ...] = (30, 100, LARGE_NODES)
    growth_sizes: tuple[int, int] = (LARGE_NODES, 10 * LARGE_NODES)
    exhaustive: bool = False
    quick: bool = False

    def with_patience(self) -> Settings:
        """For this library alone: its figures of scale are of no use without the largest graph."""
        return replace(self, run_limit=4 * self.run_limit)

    def for_first_drawing(self) -> Settings:
        return replace(self.with_patience(), search_limit=0)


FULL = Settings()
QUICK = Settings(
    run_limit=5,
    search_limit=0.5,
    sizes=(10, 100),
    diagram_sizes=(10,),
    growth_sizes=(30, 300),
    quick=True,
)
