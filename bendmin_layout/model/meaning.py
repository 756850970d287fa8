"""The values in which the caller says what a diagram means. They are checked when a drawing is made."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass

from .graph import Edge


@dataclass(frozen=True)
class Port:
    """Where an edge leaves its node.

    Parameters
    ----------
    sides : str
        One or more of ``n``, ``e``, ``s`` and ``w``. The edge leaves by one of them.
    offset : (x, y), optional
        The centre of a cell, from the centre of the node. The edge leaves in line with that cell.
        Edges at one cell may run together and fork.
    size : (width, height)
        That of the cell.

    Examples
    --------
    >>> ports = {(0, 1): (bl.Port("e", offset=(2, 1)), "n")}
    >>> drawing = bl.orthogonal_drawing(nx.path_graph(2), node_size=4, ports=ports)
    >>> (drawing.routes[0, 1][0] - drawing.pos[0]).tolist(), drawing.bends, drawing.optimal
    ([2.0, 1.0], 1, True)
    """

    sides: str
    offset: Sequence[float] | None = None
    size: Sequence[float] = (0, 0)


@dataclass(frozen=True)
class Cluster:
    """A rectangle around these nodes and no others.

    Parameters
    ----------
    nodes : collection of nodes
    title_size : (width, height), optional
        Free room inside the border.
    margin : number, optional
        The free distance inside the border, if it is to be more than `edge_spacing`.
    title_at : {"n", "nw", "ne", "s", "sw", "se"}

    Examples
    --------
    >>> drawing = bl.orthogonal_drawing(nx.path_graph(3), clusters={"core": bl.Cluster({1}, (4, 1))})
    >>> x0, y0, x1, y1 = drawing.clusters["core"]
    >>> bool(x0 < drawing.pos[1][0] < x1 and drawing.pos[1][1] < drawing.titles["core"][1] < y1)
    True
    """

    nodes: Collection[Hashable]
    title_size: Sequence[float] | None = None
    _: KW_ONLY
    margin: float | None = None
    title_at: str = "n"


@dataclass(frozen=True)
class Direction:
    """The way in which edges advance, with its exceptions.

    Parameters
    ----------
    way : {"down", "right", "up", "left"}
    levels : collections of nodes
        The nodes of each stand level, those of a list or a tuple in its order where nothing else
        decides. An edge within a level orders its ends from left to right, or from top to bottom.
    first, last : collection of nodes
        They stand on one level before, or after, all others.
    exempt : collection of edges
        These may run any way.
    before : pairs of nodes
        Each is ordered as an edge would order it.
    gap : number
        The least free distance along the way between the two ends of an edge.
    lengths : mapping from edges to integers, optional
        How many such steps an edge spans at least. With 0 it is as exempt, but prefers to advance.
    rows : bool
        Twins (with the same parents and children) and siblings (with one parent, the same) stand level
        and in their order, though that costs some bends. It gives way to crossings, clusters, ports and
        `max_bends`. False asks for the fewest bends alone.

    Examples
    --------
    >>> G = nx.DiGraph([("a", "b"), ("b", "c"), ("a", "d")])
    >>> pos = bl.orthogonal_drawing(G, direction=bl.Direction("down", levels=[{"c", "d"}])).pos
    >>> bool(pos["a"][1] > pos["b"][1] > pos["c"][1] == pos["d"][1])
    True
    """

    way: str
    _: KW_ONLY
    levels: Collection[Collection[Hashable]] | None = ()
    first: Collection[Hashable] | None = ()
    last: Collection[Hashable] | None = ()
    exempt: Collection[Edge] | None = ()
    before: Collection[tuple[Hashable, Hashable]] | None = ()
    gap: float | None = None
    lengths: Mapping[Edge, int] | None = None
    rows: bool = True
