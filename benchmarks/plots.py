"""Time against size, and against the paper's parameter."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .cases import PLAIN_KINDS, Kind
from .records import Outcome, Record
from .settings import Settings
from .tools import BENDMIN, TOOLS

MARKERS = "osPD^v"


def time_against_size(records: Sequence[Record], settings: Settings) -> Figure:
    figure = Figure(figsize=(12, 4.2), layout="constrained")
    groups = {kind.value: {kind} for kind in PLAIN_KINDS} | {"diagrams": set(Kind) - set(PLAIN_KINDS)}
    panels = figure.subplots(1, len(groups), sharex=True, sharey=True)
    for panel, (title, kinds) in zip(panels, groups.items(), strict=True):
        for index, (tool, marker) in enumerate(zip(TOOLS, MARKERS, strict=True)):
            runs = [record for record in records if record.tool == tool.name and record.kind in kinds]
            drawn = [(record.nodes, record.seconds) for record in runs if record.drawn]
            _scatter(panel, drawn, tool.name, f"C{index}", marker, on_top=tool is BENDMIN)
            # Each tool's crosses get a row of their own above the limit, or they would hide each other.
            height = settings.run_limit * 1.3 ** (index + 1)
            too_slow = [(record.nodes, height) for record in runs if record.outcome is Outcome.TOO_SLOW]
            _scatter(panel, too_slow, None, f"C{index}", "x")
        _finish(panel, title, "nodes", settings.run_limit, "run limit (crosses: too slow)")
    panels[0].set_ylabel("seconds")
    _add_legend(figure)
    return figure


def time_against_parameter(records: Sequence[Record], settings: Settings) -> Figure:
    """Only planar 4-graphs: the paper's bound is about them."""
    figure = Figure(figsize=(7.5, 4.6), layout="constrained")
    panel = figure.subplots()
    runs = [record for record in records if record.tool == BENDMIN.name and record.kind is Kind.PLANAR_4]
    for index, source in enumerate(dict.fromkeys(map(_source, runs))):
        for proven in (True, False):
            points = [
                (record.low_degree_nodes + record.bends, record.seconds)
                for record in runs
                if _source(record) == source and record.bends is not None and record.proven == proven
            ]
            _scatter(panel, points, source if proven else None, f"C{index}", "o" if proven else "x")
    _finish(
        panel,
        "bendmin-layout on planar 4-graphs (dots: proven minimum, crosses: not proven)",
        "k + b: nodes of degree at most 2, plus bends",
        settings.search_limit,
        "time_limit",
    )
    panel.set_ylabel("seconds")
    _add_legend(figure)
    return figure


def _source(record: Record) -> str:
    return record.series or record.collection


def _scatter(
    panel: Axes,
    points: Sequence[tuple[float, float | None]],
    label: str | None,
    colour: str,
    marker: str,
    on_top: bool = False,
) -> None:
    xs, ys = np.array(points, dtype=float).reshape(-1, 2).T
    panel.plot(xs, ys, marker, color=colour, label=label, markersize=4, alpha=0.7, zorder=2 + on_top)


def _finish(panel: Axes, title: str, x_label: str, limit: float, limit_label: str) -> None:
    panel.axhline(limit, color="grey", linestyle="--", linewidth=1, label=limit_label)
    panel.update_datalim([(10, 0.01), (100, 0.01)])  # a logarithmic axis cannot be empty
    panel.set(xscale="log", yscale="log", xlabel=x_label)
    panel.set_title(title, fontsize="medium")
    panel.grid(alpha=0.25)


def _add_legend(figure: Figure) -> None:
    handles, labels = figure.axes[0].get_legend_handles_labels()
    figure.legend(handles, labels, loc="outside lower center", ncols=7, frameon=False)
