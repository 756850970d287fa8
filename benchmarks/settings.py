"""What all tools have in common in one run."""

from __future__ import annotations

from dataclasses import dataclass, replace

NODE_SIZE = 20.0
SPACING = 20.0
EDGE_SPACING = 10.0  # in diagrams
SEED = 0


@dataclass(frozen=True)
class Settings:
    """Times are in seconds. The defaults are those of the full run."""

    run_limit: float = 10  # a tool that needs longer for one graph is stopped
    search_limit: float = 4  # this library's `time_limit`
    sizes: tuple[int, ...] = (10, 30, 100, 300, 1_000)
    diagram_sizes: tuple[int, ...] = (30, 100, 1_000)
    growth_sizes: tuple[int, int] = (1_000, 10_000)
    diagram_growth_sizes: tuple[int, int] = (300, 3_000)
    exhaustive: bool = False
    quick: bool = False

    def for_first_drawing(self) -> Settings:
        """No search, and patience: the growth figures are of no use without the largest graph."""
        return replace(self, search_limit=0, run_limit=4 * self.run_limit)


FULL = Settings()
QUICK = Settings(
    run_limit=3,
    search_limit=0.5,
    sizes=(10, 100),
    diagram_sizes=(10,),
    growth_sizes=(100, 1_000),
    diagram_growth_sizes=(30, 300),
    quick=True,
)
