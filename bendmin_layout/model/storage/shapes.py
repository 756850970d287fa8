"""The shape in a file: a planar map with angles and turns, or nothing where the routes tell it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..draft import LEFT, RIGHT, Draft
from ..drawn_shape import DrawnShape
from ..fields import Array
from ..graph import IndexedGraph
from ..shape import Shape
from ..wiring import Wiring
from .matching import Matching
from .values import DamagedError, index, indices, member, typed

_LETTERS = {LEFT: "L", RIGHT: "R"}
_TURNS = {letter: turn for turn, letter in _LETTERS.items()}


def write_shape(shape: Shape | DrawnShape) -> dict[str, Any] | None:
    if isinstance(shape, DrawnShape):
        return None
    wiring = shape.wiring
    turns = {piece: each for draft in shape.drafts for piece, each in draft.turns.items()}
    forks = {dart: [turn] for draft in shape.drafts for dart, turn in draft.forks.items()}
    return {
        "tails": list(wiring.tail),
        "turns": [_spell(turns.get(piece, ())) for piece in range(len(wiring.tail) // 2)],
        "forks": [_spell(forks.get(dart, ())) for dart in range(len(wiring.tail))],
        "crossed": list(wiring.crossed),
        "bundles": [
            {"edges": list(strands), "path": list(wiring.path(bundle))}
            for bundle, strands in enumerate(wiring.strands)
        ],
        "components": [
            {
                "outer": draft.outer,
                "vertices": [
                    {"vertex": vertex, "darts": list(ring), "angles": [draft.angles[dart] for dart in ring]}
                    for vertex, ring in draft.rotation.items()
                ],
            }
            for draft in shape.drafts
        ],
    }


def read_shape(
    content: dict[str, Any], graph: IndexedGraph, matching: Matching, routes: Iterable[Array]
) -> Shape | DrawnShape:
    bends, crossings = index(member(content, "bends")), index(member(content, "crossings"))
    lower_bound = index(member(content, "lower_bound"), bends + 1)
    if (record := member(content, "shape")) is None:
        by_number = {edge: [(x, y) for x, y in route.tolist()] for edge, route in enumerate(routes)}
        return DrawnShape(graph, by_number, bends, crossings, lower_bound)
    shape = Shape(*_read_map(record, graph, matching), bends, lower_bound)
    if shape.crossings != crossings:
        raise DamagedError("its count of crossings is not that of its shape")
    return shape


def _read_map(record: object, graph: IndexedGraph, matching: Matching) -> tuple[Wiring, list[Draft]]:
    node_count = len(graph.nodes)
    crossed = indices(record, "crossed")
    vertices = [*matching.nodes, *range(node_count, node_count + len(crossed))]
    tail = [vertices[vertex] for vertex in indices(record, "tails", len(vertices))]
    turns, forks = (list(map(_read_turns, typed(record, key, list))) for key in ("turns", "forks"))
    if not 2 * len(turns) == len(forks) == len(tail):
        raise DamagedError("the lists of its shape differ in length")
    wiring = Wiring(node_count, tail, [0] * len(turns), [], graph.is_directed, {}, crossed)
    for bundle in typed(record, "bundles", list):
        _add_bundle(wiring, bundle, matching)
    drafts = [_read_draft(each, vertices, turns, forks) for each in typed(record, "components", list)]
    _check_map(wiring, drafts, len(graph.edges))
    return wiring, drafts


def _add_bundle(wiring: Wiring, record: object, matching: Matching) -> None:
    path, darts = indices(record, "path", len(wiring.tail)), indices(record, "edges", 2 * len(matching.darts))
    if path != [2 * len(wiring.strands)]:
        wiring.pieces[len(wiring.strands)] = path
    wiring.strands.append([matching.darts[dart >> 1] ^ (dart & 1) for dart in darts])
    for dart in path:
        wiring.weight[dart >> 1] = len(darts)


def _read_draft(
    record: object, vertices: list[int], turns: list[tuple[int, ...]], forks: list[tuple[int, ...]]
) -> Draft:
    outer = member(record, "outer")
    draft = Draft({}, None if outer is None else index(outer, len(forks)))
    for each in typed(record, "vertices", list):
        ring = indices(each, "darts", len(forks))
        draft.rotation[vertices[index(member(each, "vertex"), len(vertices))]] = ring
        draft.angles |= zip(ring, indices(each, "angles", 5, len(ring)), strict=True)
    draft.turns |= {dart >> 1: turns[dart >> 1] for dart in draft.angles if turns[dart >> 1]}
    draft.forks |= {dart: turn for dart in draft.angles for turn in forks[dart]}
    return draft


def _check_map(wiring: Wiring, drafts: list[Draft], edge_count: int) -> None:
    rings = [each for draft in drafts for each in draft.rotation.items()]
    if (
        sorted(vertex for vertex, _ in rings) != list(range(wiring.node_count + len(wiring.crossed)))
        or sorted((dart, vertex) for vertex, ring in rings for dart in ring) != list(enumerate(wiring.tail))
        or sorted(dart >> 1 for strands in wiring.strands for dart in strands) != list(range(edge_count))
        or not all(wiring.weight)
    ):
        raise DamagedError("its shape is not one of its nodes and edges")


def _spell(turns: Iterable[int]) -> str:
    return "".join(_LETTERS[turn] for turn in turns)


def _read_turns(letters: object) -> tuple[int, ...]:
    if not isinstance(letters, str) or letters.strip("LR"):
        raise DamagedError(f"{letters!r:.60} are no turns")
    return tuple(_TURNS[letter] for letter in letters)
