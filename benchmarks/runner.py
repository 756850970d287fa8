"""Run tools on cases, and judge what comes back."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from .cases import Case
from .isolation import run_isolated
from .meaning import count_backward, find_fault
from .measure import Picture, measure
from .records import Outcome, Record
from .settings import Settings
from .tools import BENDMIN, Tool
from .worker import ToolError


def run_all(tools: Sequence[Tool], cases: Iterable[Case], settings: Settings) -> Iterator[Record]:
    """All tools take one graph before the next, so a slow spell of the machine hits them alike."""
    too_slow_at: dict[tuple[str, str | None], Record] = {}
    for case in cases:
        for tool in tools:
            earlier = too_slow_at.get((tool.name, case.series))
            if not tool.accepts(case):
                yield _record(tool, case, Outcome.UNSUPPORTED)
            elif earlier is not None and earlier.nodes < len(case.graph):
                yield _record(tool, case, Outcome.TOO_SLOW, f"not run, after {earlier.graph}")
            else:
                record = run_one(tool, case, settings)
                if record.outcome is Outcome.TOO_SLOW and case.series is not None:
                    too_slow_at[tool.name, case.series] = record
                yield record


def run_one(tool: Tool, case: Case, settings: Settings) -> Record:
    return _run(tool, case, settings)[0]


def draw_and_route(cases: Iterable[Case], settings: Settings) -> Iterator[Record]:
    """Each diagram drawn by this library, and then its edges routed anew with all nodes fixed there."""
    for case in cases:
        drawn, picture = _run(BENDMIN, case, settings)
        yield drawn
        if picture and case.meaning:
            meaning = replace(case.meaning, places=picture.centres)
            yield run_one(BENDMIN, replace(case, name=f"{case.name}, fixed", meaning=meaning), settings)


def _run(tool: Tool, case: Case, settings: Settings) -> tuple[Record, Picture | None]:
    try:
        picture, cost = run_isolated(tool, case, settings)
    except TimeoutError:
        return _record(tool, case, Outcome.TOO_SLOW), None
    except ToolError as error:
        return _record(tool, case, Outcome.FAILED, str(error)), None
    return replace(assess(tool, case, picture), seconds=cost.seconds, megabytes=cost.megabytes), picture


def assess(tool: Tool, case: Case, picture: Picture) -> Record:
    """A drawing that drops or slants an edge, a port or a cluster would win on bends, so it is a failure."""
    name = tuple if case.graph.is_directed() else frozenset
    routed = {name(edge) for edge, route in picture.routes.items() if len(route) >= 2}
    if routed != {name(edge) for edge in case.graph.edges}:
        return _record(tool, case, Outcome.FAILED, "an edge is missing")
    quality = measure(picture, case.meaning.nets if case.meaning else ())
    if tool.orthogonal and quality.slanted_segments:
        return _record(tool, case, Outcome.FAILED, "an edge is not orthogonal")
    if case.meaning and (fault := find_fault(case.meaning, picture)):
        return _record(tool, case, Outcome.FAILED, fault)
    record = replace(_record(tool, case, Outcome.DRAWN), crossings=quality.crossings)
    if not tool.orthogonal:
        return record
    direction = case.meaning.direction if case.meaning else None
    return replace(
        record,
        backward=count_backward(direction, picture) if direction else None,
        bends=quality.bends,
        area=quality.area,
        edge_length=quality.edge_length,
        lower_bound=picture.lower_bound,
        timed_out=picture.timed_out,
    )


def _record(tool: Tool, case: Case, outcome: Outcome, note: str = "") -> Record:
    return Record(
        tool=tool.name,
        collection=case.collection,
        graph=case.name,
        series=case.series,
        kind=case.kind,
        nodes=case.graph.number_of_nodes(),
        edges=case.graph.number_of_edges(),
        low_degree_nodes=case.low_degree_nodes,
        outcome=outcome,
        note=note,
    )
