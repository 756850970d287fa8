"""The public layout functions."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import ArrayLike

from .arguments.bars import Stretch
from .arguments.clusters import Clusters
from .arguments.embedding import read_fixed_shape
from .arguments.fixed import Fixed, natural_spacing
from .arguments.labels import EndLabelSize, LabelSize
from .arguments.nets import Nets
from .arguments.ports import Ports
from .arguments.request import constrain, read_request, with_constraints
from .arguments.sizes import size_attributes
from .arguments.sketch import Pos
from .arguments.values import check_number, read_terms
from .arguments.weights import Weight
from .model.collector import few_full_passes
from .model.drawing import Array, Drawing
from .model.drawn_shape import DrawnShape
from .model.errors import TooManyBends
from .model.graph import Edge
from .model.meaning import Direction
from .model.representation import OrthogonalRepresentation, contents
from .model.request import NodeSize
from .model.snapshot import as_graph, index_graph
from .model.terms import Progress, Seed
from .pipeline import represent
from .pipeline.drawings import draw, find_centres, redraw


def orthogonal_layout(
    G: nx.Graph[Any] | Iterable[Hashable],
    max_bends: int | None = None,
    *,
    scale: float | None = 1,
    center: ArrayLike | None = None,
    dim: int = 2,
    store_pos_as: str | None = None,
    time_limit: float | None = 10,
    seed: Seed = None,
    progress: Progress | None = None,
    exhaustive: bool = False,
    ports: Ports = None,
    direction: Direction | str | None = None,
    clusters: Clusters = None,
    pos: Pos = None,
    weight: Weight = None,
    aspect_ratio: float | None = None,
    nets: Nets = None,
    stretch: Stretch = None,
    fixed: Fixed = None,
) -> dict[Any, Array]:
    """Position nodes as in an orthogonal drawing with the fewest bends.

    This stands in for `networkx.spring_layout`. It returns the nodes' positions alone, so
    `networkx.draw` shows a bent edge as a diagonal. `draw` follows the bends.

    Parameters
    ----------
    G : NetworkX graph or list of nodes
    max_bends, time_limit, seed, progress, exhaustive, ports, direction, clusters, pos
        As in `orthogonal_drawing`.
    weight, aspect_ratio, nets, stretch
        Likewise.
    fixed : collection of nodes, optional
        They stay exactly at their `pos`. Then `scale` and `center` are not used, and the others keep
        about the distances that these have.
    scale : number or None
        The positions reach this far from `center`. None keeps the grid coordinates.
    center : pair of numbers, optional
        The mean of the positions. By default the origin, except that a grid stays where it is.
    dim : int
        Must be 2.
    store_pos_as : str, optional
        Also store the positions in `G`, as the node attribute of this name.

    Returns
    -------
    dict
        An array ``[x, y]`` for each node.

    Raises
    ------
    TooManyBends, Undecided
        As in `orthogonal_drawing`.

    Examples
    --------
    >>> pos = bl.orthogonal_layout(nx.path_graph(3))
    >>> [pos[node].tolist() for node in range(3)]
    [[-1.0, 0.0], [0.0, 0.0], [1.0, 0.0]]
    """
    source = as_graph(G)
    if dim != 2:
        raise ValueError(f"dim must be 2, not {dim!r}: an orthogonal drawing is flat")
    if scale is not None and not math.isfinite(check_number("scale", scale)):
        raise ValueError(f"scale must be finite or None, not {scale!r}")
    if store_pos_as is not None and not isinstance(store_pos_as, Hashable):
        raise TypeError(f"store_pos_as must be the name of an attribute, not {store_pos_as!r}")
    middle = _check_center(center)
    graph = index_graph(source)
    request = read_request(graph, aspect_ratio=aspect_ratio)
    request = constrain(
        request,
        graph,
        source,
        ports=ports,
        direction=direction,
        clusters=clusters,
        pos=pos,
        weight=weight,
        nets=nets,
        stretch=stretch,
        fixed=fixed,
    )
    if places := list(request.constraints.fixed.values()):
        spacing = natural_spacing(places, len(graph.nodes))
        request = replace(request, spacing=spacing, edge_spacing=spacing)
    terms = read_terms(max_bends, time_limit, seed, progress, exhaustive)
    with few_full_passes():
        points = np.array(find_centres(graph, request, terms, pos), dtype=float)
    if not graph.nodes:
        return {}
    if scale is not None and fixed is None:
        points = nx.rescale_layout(points, scale=scale)
    if middle is not None and fixed is None:
        points += middle - points.mean(axis=0)
    layout = dict(zip(graph.nodes, points, strict=True))
    if store_pos_as is not None:
        nx.set_node_attributes(source, layout, store_pos_as)
    return layout


def orthogonal_drawing(
    G: nx.Graph[Any] | Iterable[Hashable],
    max_bends: int | None = None,
    *,
    node_size: NodeSize = None,
    spacing: float = 1,
    time_limit: float | None = 10,
    seed: Seed = None,
    progress: Progress | None = None,
    exhaustive: bool = False,
    edge_spacing: float | None = None,
    port_span: Mapping[Any, float] | None = None,
    label_size: LabelSize = None,
    end_label_size: EndLabelSize = None,
    node_label_size: LabelSize = None,
    preferred_direction: str | None = None,
    ports: Ports = None,
    direction: Direction | str | None = None,
    clusters: Clusters = None,
    pos: Pos = None,
    weight: Weight = None,
    aspect_ratio: float | None = None,
    nets: Nets = None,
    stretch: Stretch = None,
    fixed: Fixed = None,
) -> Drawing:
    """Draw a graph with horizontal and vertical edges and as few bends as possible.

    A planar graph with no degree above 4 gets the minimum over all of its embeddings [1]_, and a
    proof if the time suffices. With higher degrees the minimum is usually proven too, see
    `exhaustive`. A graph that is not planar gets few crossings first, and then few bends.

    Parameters
    ----------
    G : NetworkX graph or list of nodes
        An `nx.PlanarEmbedding` keeps its clockwise orders.
    max_bends : int, optional
        A budget for the whole drawing. The search still goes for the minimum.
    node_size : number, (width, height), mapping from nodes to either, or str, optional
        A string names a node attribute. By default nodes of degree up to 4 are points, and the
        others get the small boxes that their edges need.
    spacing : number
        The least free distance between two nodes.
    time_limit : number or None
        Seconds of search, or None for no limit. With 0 the first drawing comes back.
    seed : int, random generator or None
        None is a fixed default: the same input gives the same drawing, unless the time runs out.
    progress : callable, optional
        Called as ``progress(bends, lower_bound)`` whenever either improves.
    exhaustive : bool
        Use up to the whole `time_limit` to find and prove the minimum of a planar graph with degrees
        above 4. That also happens unasked before `max_bends` would stay undecided. Under constraints it
        makes the search much longer.
    edge_spacing : number, optional
        The least free distance from an edge to a node that is not its end, and between side-by-side
        edges with no common end. By default `spacing`.
    port_span : mapping from nodes to numbers up to 1, optional
        For a node that does not fill its box, the share of each side that edges may spread over.
    label_size : number, (width, height), mapping from edges to either, or str, optional
        Free room beside each of these edges. A string names an edge attribute.
    end_label_size : mapping from edges to pairs of sizes, optional
        Free room beside an edge at its first and at its second node. Either may be None.
    node_label_size : as `label_size`, for nodes
        Free room beside each of these nodes.
    preferred_direction : "down", "right", "up" or "left", optional
        Most arrows point this way, as far as that costs no bend.
    ports : mapping from edges to pairs, optional
        The port at an edge's first node and that at its second: a `Port`, a string of sides, or None.
    direction : "down", "right", "up", "left" or Direction, optional
        Every edge advances this way and never heads back, unless cycles, ports or clusters force it to.
    clusters : str, list of node sets, or mapping from names to node sets or `Cluster`, optional
        A rectangle around each. They must be nested or apart. A string names a node attribute.
    pos : mapping from nodes to positions, or Drawing, optional
        A sketch. What lies left of or above something else stays there, as far as few bends allow.
    weight : str or mapping from edges to numbers, optional
        A heavy edge is the last to bend or to grow long. The default is 1. A string names an edge attribute.
    aspect_ratio : number, optional
        Width over height of the page that the drawing should fill. A long flow wraps.
    nets : str, list of edge collections, or mapping from names to edge collections, optional
        The edges of each are one wire, which forks at `Drawing.junctions`. A string names an edge attribute.
    stretch : collection of nodes or str, optional
        Each is a bar, which grows along its long side so that its edges can meet it straight. A string
        names a node attribute.
    fixed : collection of nodes, optional
        They stay exactly at their `pos`. Between them the spacing gives way, as the direction does.

    Returns
    -------
    Drawing

    Raises
    ------
    TooManyBends
        If it is proven that `max_bends` cannot be met.
    Undecided
        If `max_bends` was neither met nor ruled out.

    Examples
    --------
    >>> drawing = bl.orthogonal_drawing(nx.cubical_graph())
    >>> drawing.bends, drawing.optimal
    (4, True)

    References
    ----------
    .. [1] E. Di Giacomo, W. Didimo, G. Liotta, F. Montecchiani and G. Ortali,
       "On the Parameterized Complexity of Bend-Minimum Orthogonal Planarity".
    """
    source = as_graph(G)
    graph, attributes = index_graph(source), size_attributes(source)
    request = read_request(
        graph,
        source,
        attributes,
        node_size=node_size,
        spacing=spacing,
        edge_spacing=edge_spacing,
        port_span=port_span,
        label_size=label_size,
        end_label_size=end_label_size,
        node_label_size=node_label_size,
        preferred_direction=preferred_direction,
        aspect_ratio=aspect_ratio,
    )
    request = constrain(
        request,
        graph,
        source,
        ports=ports,
        direction=direction,
        clusters=clusters,
        pos=pos,
        weight=weight,
        nets=nets,
        stretch=stretch,
        fixed=fixed,
    )
    terms = read_terms(max_bends, time_limit, seed, progress, exhaustive)
    with few_full_passes():
        return draw(graph, request, terms, attributes, pos)


def orthogonal_representation(
    G: nx.Graph[Any] | Iterable[Hashable],
    max_bends: int | None = None,
    *,
    angles: Mapping[Edge, int] | None = None,
    turns: Mapping[Edge, str] | None = None,
    outer_face: Edge | None = None,
    time_limit: float | None = 10,
    seed: Seed = None,
    progress: Progress | None = None,
    exhaustive: bool = False,
) -> OrthogonalRepresentation:
    """Find the shape of an orthogonal drawing, with no coordinates yet.

    `angles`, `turns` and `outer_face` need an `nx.PlanarEmbedding` as `G`. They speak of the face
    on the left of the way from u to v. The minimum is then that of the shapes that obey them.

    Parameters
    ----------
    G, max_bends, time_limit, seed, progress, exhaustive
        As in `orthogonal_drawing`.
    angles : mapping from (u, v) to 90, 180, 270 or 360, optional
        The angle at u, from the edge to v counter-clockwise to the next edge.
    turns : mapping from (u, v) to str, optional
        All bends from u to v, each ``"L"`` or ``"R"``. The empty string keeps the edge straight.
    outer_face : (u, v), optional
        Makes the face on the left of this edge the outer face of its component.

    Returns
    -------
    OrthogonalRepresentation

    Raises
    ------
    TooManyBends, Undecided
        As in `orthogonal_drawing`.
    ValueError
        If no shape has the given angles and turns, or they touch a node of degree above 4.

    Examples
    --------
    >>> _, embedding = nx.check_planarity(nx.cycle_graph(4))
    >>> bl.orthogonal_representation(embedding).bends
    0
    >>> bl.orthogonal_representation(embedding, angles={(0, 1): 180}).bends
    1
    """
    source = as_graph(G)
    graph = index_graph(source)
    request = replace(read_request(graph), fixed_shape=read_fixed_shape(graph, angles, turns, outer_face))
    terms = read_terms(max_bends, time_limit, seed, progress, exhaustive)
    with few_full_passes():
        return represent(graph, request, terms, size_attributes(source))


def compact(
    representation: OrthogonalRepresentation,
    *,
    node_size: NodeSize = None,
    spacing: float = 1,
    edge_spacing: float | None = None,
    port_span: Mapping[Any, float] | None = None,
    label_size: LabelSize = None,
    end_label_size: EndLabelSize = None,
    node_label_size: LabelSize = None,
    preferred_direction: str | None = None,
    aspect_ratio: float | None = None,
) -> Drawing:
    """Give a shape coordinates, with little area and short edges.

    Parameters
    ----------
    representation : OrthogonalRepresentation
    node_size, spacing, edge_spacing, port_span, label_size, end_label_size, node_label_size
        As in `orthogonal_drawing`. Only `node_size` can name an attribute, which is read as it was
        when the shape was made.
    preferred_direction : str, optional
        As in `orthogonal_drawing`. The shape is turned, but not mirrored.
    aspect_ratio : number, optional
        As in `orthogonal_drawing`, as far as the shape allows.

    Returns
    -------
    Drawing

    Examples
    --------
    >>> shape = bl.orthogonal_representation(nx.path_graph(2))
    >>> bl.compact(shape, node_size=(4, 2), spacing=3).routes[0, 1].tolist()
    [[4.0, 1.0], [7.0, 1.0]]
    """
    if not isinstance(representation, OrthogonalRepresentation):
        raise TypeError(
            f"representation must be an OrthogonalRepresentation, not {type(representation).__name__}"
        )
    graph, shape, attributes = contents(representation)
    if isinstance(shape, DrawnShape) and not (shape.arrangements or shape.constraints):
        raise ValueError(
            "a file does not keep all that this shape depends on, so it cannot be compacted again; "
            "pass the loaded drawing as pos to orthogonal_drawing, with the constraints that it had"
        )
    request = read_request(
        graph,
        None,
        attributes,
        node_size=node_size,
        spacing=spacing,
        edge_spacing=edge_spacing,
        port_span=port_span,
        label_size=label_size,
        end_label_size=end_label_size,
        node_label_size=node_label_size,
        preferred_direction=preferred_direction,
        aspect_ratio=aspect_ratio,
    )
    if isinstance(shape, DrawnShape):
        request = with_constraints(request, graph, shape.constraints)
    with few_full_passes():
        return redraw(representation, request)


def is_rectilinear_planar(G: nx.Graph[Any] | Iterable[Hashable], *, time_limit: float | None = None) -> bool:
    """Whether the graph has an orthogonal drawing with points as nodes, no crossing and no bend.

    Parameters
    ----------
    G : NetworkX graph or list of nodes
        For an `nx.PlanarEmbedding`, the question is about that embedding.
    time_limit : number or None
        Seconds of search. The problem is NP-complete.

    Raises
    ------
    Undecided
        If the time ran out.

    Examples
    --------
    >>> bl.is_rectilinear_planar(nx.cycle_graph(4)), bl.is_rectilinear_planar(nx.cycle_graph(3))
    (True, False)
    """
    terms = read_terms(0, time_limit)
    graph = index_graph(as_graph(G))
    if max(Counter(graph.tail).values(), default=0) > 4:
        return False
    if not nx.is_planar(nx.Graph(zip(graph.tail[::2], graph.tail[1::2], strict=True))):
        return False
    try:
        represent(graph, read_request(graph), terms, {})
    except TooManyBends:
        return False
    return True


def _check_center(center: ArrayLike | None) -> Array | None:
    if center is None:
        return None
    try:
        point = np.asarray(center, dtype=float)
        if point.shape == (2,) and np.isfinite(point).all():
            return point
    except (TypeError, ValueError):
        pass
    raise ValueError(f"center must be two finite numbers, not {center!r}")
