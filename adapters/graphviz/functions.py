"""The public functions of the Graphviz adapter."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection
from functools import wraps
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, ParamSpec, TypeVar

from bendmin_layout.model.files import write_all
from bendmin_layout.model.terms import Progress, Seed

from .native.cgraph import AGraph, Graph, is_agraph
from .options import Options
from .pictures import choose_format, draw_pictures
from .placement import lay_out

# The command imports this file too, and must not wait for NetworkX and NumPy.
if TYPE_CHECKING:
    import networkx as nx

    from bendmin_layout.model.drawing import Drawing

_P = ParamSpec("_P")
_Result = TypeVar("_Result")
_IN_GRAPHVIZ = {
    "direction": "pass flow=True, and give the way in the graph's rankdir",
    "node_size": "give the nodes a width and a height",
    "ports": "give the edges a tailport or a headport",
    "clusters": "put the nodes of an AGraph in subgraphs named cluster...",
    "pos": "pass sketch=True, and give the nodes a pos",
    "fixed": "pass sketch=True, and give the nodes a pos and pin=true",
    "weight": "pass flow=True, and give the edges of an AGraph a weight",
    "aspect_ratio": "give the graph a ratio, which is height over width",
    "nets": "give the edges a net",
    "stretch": "give the nodes stretch=true",
}


def _pointing_to_attributes(function: Callable[_P, _Result]) -> Callable[_P, _Result]:
    """For a keyword of `orthogonal_drawing`, the error tells how a Graphviz graph says the same."""

    @wraps(function)
    def checked(*arguments: _P.args, **keywords: _P.kwargs) -> _Result:
        for name in filter(_IN_GRAPHVIZ.__contains__, keywords):
            raise TypeError(f"{function.__name__}() has no argument {name!r}: {_IN_GRAPHVIZ[name]}")
        return function(*arguments, **keywords)

    return checked


@_pointing_to_attributes
def layout(
    A: AGraph,
    max_bends: int | None = None,
    *,
    spacing: float | None = None,
    time_limit: float | None = 10,
    seed: Seed = None,
    progress: Progress | None = None,
    exhaustive: bool = False,
    flow: bool | None = None,
    sketch: bool = False,
    ignore: Collection[str] = (),
) -> Drawing:
    """Lay out a Graphviz graph in place, as ``A.layout()`` does. Then ``A.draw()`` draws it.

    Parameters
    ----------
    A : pygraphviz.AGraph
        It is left as it was if the call fails.
    spacing : number, optional
        In points. By default the graph's ``nodesep``, or 0.4 inches, or 0.25 with the flow on.
    max_bends, time_limit, seed, progress, exhaustive
        As in `bendmin_layout.orthogonal_drawing`.
    flow : bool, optional
        Whether edges follow ``rankdir`` and nodes keep their ranks, as in ``dot``. By default the
        graph's attribute ``flow`` decides.
    sketch : bool
        Keep the nodes arranged as their ``pos`` has them, and pinned nodes exactly there.
    ignore : collection of "ports" and "clusters"
        Draw the graph as if it had none of these.

    Returns
    -------
    Drawing
        In points. Its nodes are the names, and its edges are ``(tail, head, key)``. An edge without
        a key gets a number, from 0 for each tail and head.

    Raises
    ------
    TooManyBends, Undecided
        As in `bendmin_layout.orthogonal_drawing`.

    Warns
    -----
    UserWarning
        One that names all that the graph asks for and does not get, such as ``splines=curved``.

    Examples
    --------
    >>> import pygraphviz
    >>> A = pygraphviz.AGraph(string="digraph { a -> b -> c -> a }")
    >>> layout(A).bends
    1
    """
    from .writing.drawing import as_drawing

    options = Options(max_bends, spacing, time_limit, seed, progress, exhaustive, flow, sketch, ignore)
    return as_drawing(lay_out(Graph.of(A), options))


@_pointing_to_attributes
def to_agraph(
    G: nx.Graph[Any],
    max_bends: int | None = None,
    *,
    spacing: float | None = None,
    time_limit: float | None = 10,
    seed: Seed = None,
    progress: Progress | None = None,
    exhaustive: bool = False,
    flow: bool | None = None,
    sketch: bool = False,
    ignore: Collection[str] = (),
) -> AGraph:
    """Convert a NetworkX graph to a Graphviz graph that is laid out.

    Attributes become Graphviz's, and ``G.graph["node"]`` and ``G.graph["edge"]`` hold defaults.
    Names and labels are shown as the text that they are, never as HTML or escape sequences.

    Parameters
    ----------
    G : NetworkX graph
    max_bends, spacing, time_limit, seed, progress, exhaustive, flow, sketch, ignore
        As in `layout`.

    Returns
    -------
    pygraphviz.AGraph

    Examples
    --------
    >>> import networkx as nx
    >>> A = to_agraph(nx.DiGraph([("a", "b")]))
    >>> A.get_node("a").attr["pos"], A.get_node("b").attr["pos"]
    ('27,82.8', '27,18')
    """
    import networkx as nx

    from .export import export

    if not isinstance(G, nx.Graph):
        raise TypeError(f"G must be a NetworkX graph, not {type(G).__name__}")
    graph, embedding = export(G)
    options = Options(max_bends, spacing, time_limit, seed, progress, exhaustive, flow, sketch, ignore)
    lay_out(graph, options, embedding)
    return graph.agraph


@_pointing_to_attributes
def render(
    A_or_G: AGraph | nx.Graph[Any],
    path: str | os.PathLike[str] | IO[bytes] | None = None,
    format: str | None = None,
    *,
    max_bends: int | None = None,
    spacing: float | None = None,
    time_limit: float | None = 10,
    seed: Seed = None,
    progress: Progress | None = None,
    exhaustive: bool = False,
    flow: bool | None = None,
    sketch: bool = False,
    ignore: Collection[str] = (),
) -> bytes | None:
    """Lay out a copy of a graph and draw it in any of Graphviz's formats, or for draw.io.

    Parameters
    ----------
    A_or_G : pygraphviz.AGraph or NetworkX graph
    path : path or binary file, optional
        A file at this path is replaced only once the new one is complete.
    format : str, optional
        Such as ``"svg"``, ``"png"``, ``"pdf"`` or ``"drawio"``. By default that of the extension, else DOT.
    max_bends, spacing, time_limit, seed, progress, exhaustive, flow, sketch, ignore
        As in `layout`.

    Returns
    -------
    bytes or None
        The picture, if there is no `path`.

    Examples
    --------
    >>> import networkx as nx
    >>> b"<svg" in render(nx.cubical_graph(), format="svg")
    True
    """
    import networkx as nx

    from .export import export

    if isinstance(path, str | os.PathLike):
        format = choose_format(format, os.fspath(path))
    elif path is None or hasattr(path, "write"):
        name = getattr(path, "name", None)
        format = choose_format(format, name if isinstance(name, str) else None)
    else:
        raise TypeError(f"path must be a path, a binary file or None, not {path!r}")
    if isinstance(A_or_G, nx.Graph):
        graph, embedding = export(A_or_G)
    elif is_agraph(A_or_G):
        graph, embedding = Graph.of(A_or_G).copy(), None
    else:
        raise TypeError(
            f"A_or_G must be a pygraphviz.AGraph or a NetworkX graph, not {type(A_or_G).__name__}"
        )
    options = Options(max_bends, spacing, time_limit, seed, progress, exhaustive, flow, sketch, ignore)
    (picture,) = draw_pictures(lay_out(graph, options, embedding), [format])
    if path is None:
        return picture
    if isinstance(path, str | os.PathLike):
        write_all({Path(path): picture})
    else:
        path.write(picture)
    return None
