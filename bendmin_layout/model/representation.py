"""The public view of a shape, in the caller's own nodes and edges."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import Any, NamedTuple

from .darts import trace_faces
from .draft import LEFT, backwards
from .drawn_shape import DrawnShape
from .graph import Edge, IndexedGraph
from .request import SizeAttributes
from .shape import Shape


@dataclass(frozen=True)
class Crossing:
    """Stands in a face where a node would, at a point where two edges cross."""

    index: int


class HalfEdge(NamedTuple):
    """One step of the walk around a face, which lies on the left."""

    source: Hashable
    target: Hashable
    edges: tuple[Edge, ...]
    """The edge that it runs along, or all edges of a bundle from left to right."""
    angle: int
    """The face's angle at `source`, in degrees."""
    turns: str
    """The bends on the way, each ``"L"`` or ``"R"``."""


class Face(NamedTuple):
    boundary: tuple[HalfEdge, ...]
    is_outer: bool


@dataclass(frozen=True, eq=False, repr=False)
class OrthogonalRepresentation:
    """Tamassia's description of a shape: faces, angles and turns, but no lengths.

    `orthogonal_representation` makes one, and `compact` gives it coordinates.

    Examples
    --------
    >>> shape = bl.orthogonal_representation(nx.cycle_graph(3))
    >>> shape
    <OrthogonalRepresentation of 3 nodes and 3 edges: bends=1, crossings=0, lower_bound=1>
    >>> [[step.angle for step in face.boundary] for face in shape.faces if not face.is_outer]
    [[90, 90, 90]]
    """

    _graph: IndexedGraph
    _shape: Shape | DrawnShape
    _size_attributes: SizeAttributes
    timed_out: bool = False
    """Whether the clock ended the search, so that another run may give another shape."""

    @property
    def bends(self) -> int:
        return self._shape.bends

    @property
    def crossings(self) -> int:
        return self._shape.crossings

    @property
    def lower_bound(self) -> int:
        """It is proven that no shape has fewer bends."""
        return self._shape.lower_bound

    @property
    def optimal(self) -> bool:
        return self.bends == self.lower_bound

    @cached_property
    def faces(self) -> tuple[Face, ...]:
        """All faces. Each component that has an edge has an outer face of its own."""
        tail, faces = self._shape.wiring.tail, []
        for draft in self._shape.drafts:
            for walk in trace_faces(draft.rotation.values())[0]:
                boundary = tuple(
                    HalfEdge(
                        self._name(tail[dart]),
                        self._name(tail[dart ^ 1]),
                        self._edges_along[dart],
                        90 * draft.angles[dart],
                        _spell(draft.turns_along(dart)),
                    )
                    for dart in walk
                )
                faces.append(Face(boundary, draft.outer in walk))
        return tuple(faces)

    @cached_property
    def angles(self) -> Mapping[Hashable, tuple[tuple[Edge, int], ...]]:
        """For each node, its edges counter-clockwise, each with the angle to the next in degrees.

        The angle is 0 between edges that share a side of the node.
        """
        around = {}
        for draft in self._shape.drafts:
            for vertex, ring in draft.rotation.items():
                around[vertex] = tuple(
                    (edge, 0 if place else 90 * draft.angles[dart])
                    for dart in ring
                    for place, edge in reversed(list(enumerate(self._edges_along[dart])))
                )
        return MappingProxyType({node: around[vertex] for vertex, node in enumerate(self._graph.nodes)})

    @cached_property
    def turns(self) -> Mapping[Edge, str]:
        """For each edge, its bends from the first node to the second, each ``"L"`` or ``"R"``."""
        wiring = self._shape.wiring
        of_piece = {edge: turns for draft in self._shape.drafts for edge, turns in draft.turns.items()}
        letters = {}
        for bundle, strands in enumerate(wiring.strands):
            turns = [turn for dart in wiring.path(bundle) for turn in of_piece.get(dart >> 1, ())]
            for dart in strands:
                letters[dart >> 1] = _spell(backwards(turns) if dart & 1 else turns)
        return MappingProxyType({edge: letters[index] for index, edge in enumerate(self._graph.edges)})

    def check(self) -> None:
        """Raise ValueError unless the angles sum as they must, around each node and each face."""
        around: dict[Hashable, int] = {}
        for face in self.faces:
            turning = 0
            for step in face.boundary:
                around[step.source] = around.get(step.source, 0) + step.angle
                turning += 180 - step.angle + 90 * (step.turns.count("L") - step.turns.count("R"))
            if turning != (-360 if face.is_outer else 360):
                raise ValueError(f"the walk around the face of {face.boundary[0]} turns by {turning} degrees")
        for node, total in around.items():
            if total != 360:
                raise ValueError(f"the angles around {node!r} sum to {total} degrees")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, OrthogonalRepresentation):
            return NotImplemented
        return (self._graph.nodes, self.faces) == (other._graph.nodes, other.faces)

    def __hash__(self) -> int:
        return hash(self.faces)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._graph, self._shape, self._size_attributes, self.timed_out)

    def __repr__(self) -> str:
        graph = self._graph
        return (
            f"<OrthogonalRepresentation of {len(graph.nodes)} nodes and {len(graph.edges)} edges: "
            f"bends={self.bends}, crossings={self.crossings}, lower_bound={self.lower_bound}>"
        )

    @cached_property
    def _edges_along(self) -> dict[int, tuple[Edge, ...]]:
        wiring, along = self._shape.wiring, {}
        for bundle, strands in enumerate(wiring.strands):
            edges = tuple(self._graph.edges[dart >> 1] for dart in strands)
            for dart in wiring.path(bundle):
                along[dart], along[dart ^ 1] = edges, edges[::-1]
        return along

    def _name(self, vertex: int) -> Hashable:
        nodes = self._graph.nodes
        return nodes[vertex] if vertex < len(nodes) else Crossing(vertex - len(nodes))


def contents(
    representation: OrthogonalRepresentation,
) -> tuple[IndexedGraph, Shape | DrawnShape, SizeAttributes]:
    """What it was made from, for the stages that go on with it."""
    return representation._graph, representation._shape, representation._size_attributes


def _spell(turns: Iterable[int]) -> str:
    return "".join("L" if turn == LEFT else "R" for turn in turns)
