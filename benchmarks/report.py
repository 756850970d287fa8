"""The tables that sum up a run."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from statistics import geometric_mean

import numpy as np

from .cases import Kind
from .markdown import ABSENT, number, ratio, table
from .records import Outcome, Record
from .settings import LARGE_NODES, MOST_MEGABYTES
from .tools import BENDMIN, PEERS, TOOLS, Tool

Records = Sequence[Record]
Pair = tuple[Record, Record]  # ours and a peer's, on one graph


def outcomes_table(records: Records) -> str:
    tools = _present(TOOLS, records)
    rows = []
    for title, group in _groups(records):
        ours = _by(BENDMIN, group)
        sizes = [record.nodes for record in ours]
        rows.append(
            [
                title,
                str(len(ours)),
                " to ".join(f"{size:,}" for size in sorted({min(sizes), max(sizes)})),
                _share_proven(ours),
                str(sum(record.timed_out for record in ours)),
                *(_outcomes(_by(tool, group)) for tool in tools),
            ]
        )
    return table(
        "Graphs drawn",
        "How many graphs each tool drew, on how many bendmin-layout proved its bends to be the minimum, "
        "and on how many `time_limit` ended its search.",
        ["Graphs", "Count", "Nodes", "Proven", "Timed out", *(tool.name for tool in tools)],
        rows,
    )


def proofs_table(records: Records, exhaustive: Records) -> str:
    again = {(record.collection, record.graph): record for record in exhaustive if record.drawn}
    rows = []
    for title, group in _groups([record for record in records if record.kind is Kind.PLANAR]):
        first = _by(BENDMIN, group)
        second = [again.get((record.collection, record.graph), record) for record in first]
        rows.append([title, str(len(first)), *_proofs(first), *_proofs(second)])
    return table(
        "Proofs with hubs",
        "The graphs that stayed unproven ran again with `exhaustive=True` and the same `time_limit`.",
        ["Graphs", "Count", "Proven", "Bounds / bends", "Proven, exhaustive", "Bounds / bends, exhaustive"],
        rows,
    )


def quality_table(records: Records) -> str:
    figures = ("bends", "crossings", "area", "edge_length", "backward")
    rows = [
        [peer.name, title, str(len(pairs)), *(_totals(pairs, figure) for figure in figures)]
        for peer in PEERS
        for title, group in _groups(records)
        if (pairs := _drawn_by_both(peer, group))
    ]
    return table(
        "Quality",
        "Ours / theirs, over the graphs that both tools drew: totals for counts, and the geometric mean of "
        "the ratios for area and edge length. "
        "In brackets: the number of graphs on which ours is worse.",
        ["Peer", "Graphs", "Both drew", "Bends", "Crossings", "Area", "Edge length", "Backward edges"],
        rows,
    )


def time_table(records: Records) -> str:
    peers = _present(PEERS, records)
    rows = []
    for title, group in _groups(records):
        milliseconds = [
            1000 * record.seconds for record in _by(BENDMIN, group) if record.drawn and record.seconds
        ]
        ratios = [
            [
                ours.seconds / theirs.seconds
                for ours, theirs in _drawn_by_both(peer, group)
                if ours.seconds and theirs.seconds
            ]
            for peer in peers
        ]
        rows.append([title, _spread(milliseconds), *map(_spread, ratios)])
    return table(
        "Time",
        "The median, and in brackets the 95th percentile. "
        "A ratio is taken on each graph that both tools drew; above 1, ours is slower.",
        ["Graphs", "Ours, ms", *(f"Ours / {peer.name}" for peer in peers)],
        rows,
    )


def large_graphs_table(records: Records) -> str:
    tools = _present(TOOLS, records)
    rows = []
    for group in _series([record for record in records if record.series and record.nodes >= LARGE_NODES]):
        for nodes in sorted({group[0].nodes, group[-1].nodes}):
            by_tool = {record.tool: record for record in group if record.nodes == nodes}
            rows.append([str(group[0].series), f"{nodes:,}", *(_cost(by_tool[tool.name]) for tool in tools)])
    return table(
        "Large graphs",
        f"Time and peak memory at both ends of each series, from {LARGE_NODES:,} nodes up.",
        ["Series", "Nodes", *(tool.name for tool in tools)],
        rows,
    )


def growth_table(first_drawings: Records) -> str:
    rows = [
        [
            str(small.series),
            f"{small.nodes:,} to {large.nodes:,}",
            _cost(small),
            _cost(large),
            ratio(large.seconds, small.seconds),
            ratio(large.megabytes, small.megabytes),
        ]
        for small, large in _series(first_drawings)
    ]
    return table(
        "Growth of the first drawing",
        "bendmin-layout with `time_limit=0`.",
        ["Series", "Nodes", "Smaller", "Larger", "Time factor", "Memory factor"],
        rows,
    )


def memory_table(records: Records) -> str:
    def verdict(record: Record) -> str:
        if record.megabytes is None:
            return "not measured"
        return "yes" if record.drawn and record.megabytes < MOST_MEGABYTES else "no"

    return table(
        "Memory with all constraints",
        "bendmin-layout with its search, on a diagram with ports, a direction, nested clusters and nets.",
        ["Nodes", "Edges", "Time and peak memory", f"Under {MOST_MEGABYTES:,} MB"],
        [[f"{record.nodes:,}", f"{record.edges:,}", _cost(record), verdict(record)] for record in records],
    )


def routing_table(records: Records) -> str:
    rows = []
    for drawn, *again in _series(records):
        for routed in again:
            pairs = [(routed, drawn)] if routed.drawn else []
            costs = _cost(drawn), _cost(routed), ratio(routed.seconds, drawn.seconds)
            counts = _totals(pairs, "bends"), _totals(pairs, "crossings")
            rows.append([str(drawn.series), f"{drawn.nodes:,}", *costs, *counts])
    return table(
        "Routing among fixed nodes",
        "bendmin-layout draws a diagram, and is then given only the places of its nodes, all `fixed`. "
        "The last three columns are routing / drawing.",
        ["Series", "Nodes", "Drawing", "Routing", "Time", "Bends", "Crossings"],
        rows,
    )


def failures_table(records: Records) -> str:
    failures: dict[tuple[str, str], list[Record]] = {}
    for record in records:
        if record.outcome is Outcome.FAILED:
            failures.setdefault((record.tool, record.note.splitlines()[0]), []).append(record)
    rows = [
        [tool, f"`{cause}`", str(len(failed)), min(failed, key=lambda record: record.nodes).graph]
        for (tool, cause), failed in sorted(failures.items())
    ]
    return table(
        "Failures",
        "Runs that ended in time, but with no drawing.",
        ["Tool", "Cause", "Graphs", "Smallest"],
        rows,
    )


def _present(tools: Sequence[Tool], records: Records) -> list[Tool]:
    return [tool for tool in tools if _by(tool, records)]


def _by(tool: Tool, records: Records) -> list[Record]:
    return [record for record in records if record.tool == tool.name]


def _groups(records: Records) -> Iterator[tuple[str, Records]]:
    """One group for each collection and kind of graph, with its title."""
    for collection in dict.fromkeys(record.collection for record in records):
        for kind in Kind:
            if group := [
                record for record in records if (record.collection, record.kind) == (collection, kind)
            ]:
                yield f"{collection}: {kind.value}", group


def _series(records: Records) -> Iterator[Records]:
    """The records of each series, from its smallest graph to its largest."""
    ordered = sorted(records, key=lambda record: (str(record.series), record.nodes))
    return (list(group) for _, group in groupby(ordered, key=lambda record: record.series))


def _drawn_by_both(peer: Tool, group: Records) -> list[Pair]:
    ours = {record.graph: record for record in _by(BENDMIN, group) if record.drawn}
    return [
        (ours[record.graph], record) for record in _by(peer, group) if record.drawn and record.graph in ours
    ]


def _outcomes(records: Records) -> str:
    counts = Counter(record.outcome for record in records)
    if counts[Outcome.UNSUPPORTED] == len(records):
        return ABSENT
    others = [
        f"{count} {outcome.value}"
        for outcome, count in sorted(counts.items())
        if outcome is not Outcome.DRAWN
    ]
    return str(counts[Outcome.DRAWN]) + (f" ({', '.join(others)})" if others else "")


def _share_proven(records: Records) -> str:
    proven = sum(record.proven for record in records)
    return f"{proven} ({proven / len(records):.0%})"


def _proofs(records: Records) -> tuple[str, str]:
    bounds, bends = (
        sum(getattr(each, figure) or 0 for each in records) for figure in ("lower_bound", "bends")
    )
    return _share_proven(records), f"{bounds:,} / {bends:,}"


def _totals(pairs: Sequence[Pair], figure: str) -> str:
    """Counts are shown as they are, and sizes as a ratio."""
    values = [(getattr(ours, figure), getattr(theirs, figure)) for ours, theirs in pairs]
    values = [(ours, theirs) for ours, theirs in values if theirs is not None]
    if not values:
        return ABSENT
    if isinstance(values[0][0], int):
        totals = " / ".join(f"{sum(counts):,}" for counts in zip(*values, strict=True))
    else:
        ratios = [ours / theirs for ours, theirs in values if ours and theirs]
        totals = number(geometric_mean(ratios) if ratios else None)
    losses = sum(round(ours) > round(theirs) for ours, theirs in values)
    return f"{totals} ({losses})" if losses and len(values) > 1 else totals


def _spread(values: Sequence[float]) -> str:
    if not values:
        return ABSENT
    median, high = np.percentile(values, [50, 95])
    return f"{number(median)} ({number(high)})"


def _cost(record: Record) -> str:
    if not record.drawn:
        return ABSENT if record.outcome is Outcome.UNSUPPORTED else record.outcome.value
    return f"{number(record.seconds)} s, {number(record.megabytes)} MB"
