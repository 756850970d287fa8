"""Graphviz's C library, by way of pygraphviz's bindings.

pygraphviz's own classes take any label in angle brackets for HTML, fail on a node named ``""`` or
``"%1"``, and do not report a failed rendering. So the adapter works one level below them.
"""

from __future__ import annotations

import ctypes
import tempfile
import threading
from collections.abc import Iterator
from typing import Any, TypeAlias

try:
    import pygraphviz  # type: ignore[import-untyped]
    from pygraphviz import _graphviz as gv
except ModuleNotFoundError as error:
    raise ModuleNotFoundError(
        'pygraphviz is not installed (the "graphviz" extra): pip install "pygraphviz>=2"', name="pygraphviz"
    ) from error
if not hasattr(gv, "gvContextWithBuiltins"):
    raise ImportError(
        f'pygraphviz 2.0 or later is needed, not {pygraphviz.__version__}: pip install "pygraphviz>=2"',
        name="pygraphviz",
    )

AGraph: TypeAlias = Any

GRAPH, NODE, EDGE = range(3)
POINTS_PER_INCH = 72
LABELS = "label", "xlabel", "taillabel", "headlabel"
RECORD_SHAPES = "record", "Mrecord"

# Graphviz keeps the state of a layout in global variables.
_engine_lock = threading.Lock()

# The first context makes a node's name its default label. In a graph that is read before that, one
# labelled node leaves all others blank.
gv.gvFreeContext(gv.gvContextWithBuiltins())


class Item:
    """A graph, node or edge. Its texts keep their bytes, whatever the graph's charset is."""

    def __init__(self, handle: Any) -> None:
        self.handle = handle

    @property
    def name(self) -> str:
        return _text(gv.agnameof(self.handle))

    @property
    def is_named(self) -> bool:
        return self.name[:1] not in ("", "%")

    @property
    def description(self) -> str:
        """What a message calls it."""
        return f"node {self.name!r}"

    def __getitem__(self, attribute: str) -> str:
        """The value, or the empty string for an attribute that is not set."""
        return _text(gv.agget(self.handle, _bytes(attribute)))

    def __setitem__(self, attribute: str, value: str) -> None:
        gv.agsafeset(self.handle, _bytes(attribute), _bytes(value), b"")

    def set_html_label(self, markup: str) -> None:
        gv.agsafeset_label(gv.agraphof(self.handle), self.handle, b"label", _bytes(f"<{markup}>"), b"")

    def clear(self, *attributes: str) -> None:
        for attribute in attributes:
            if self[attribute]:
                self[attribute] = ""


class Edge(Item):
    @property
    def tail(self) -> Item:
        return Item(gv.agtail(self.handle))

    @property
    def head(self) -> Item:
        return Item(gv.aghead(self.handle))

    @property
    def ends(self) -> tuple[str, str]:
        return self.tail.name, self.head.name

    @property
    def description(self) -> str:
        return f"the edge from {self.tail.name!r} to {self.head.name!r}"

    @property
    def age(self) -> int:
        """It rises in the order in which the edges were made. Graphviz lists them by their ends instead."""
        return int(_Tag.from_address(int(self.handle)).sequence)


class _Tag(ctypes.Structure):
    """How every object of cgraph.h begins. The macro AGSEQ reads it, and the bindings lack that."""

    _fields_ = ("flags", ctypes.c_uint, 4), ("sequence", ctypes.c_uint, 28)


class Graph(Item):
    """A graph or a subgraph. It keeps alive the `AGraph` that owns the memory."""

    def __init__(self, agraph: AGraph, subgraph_handle: Any = None) -> None:
        super().__init__(agraph.handle if subgraph_handle is None else subgraph_handle)
        self.agraph = agraph
        self._ages: dict[tuple[str, str], int] = {}
        self.holds_data = False
        """Whether its nodes and edges carry a network's attributes, which were not meant for Graphviz."""

    @classmethod
    def new(cls, name: str = "", directed: bool = False) -> Graph:
        return cls(pygraphviz.AGraph(name=name, strict=False, directed=directed))

    @classmethod
    def parse(cls, dot: bytes) -> Graph:
        """Raises `ValueError` on a syntax error, which Graphviz explains on standard error."""
        with tempfile.TemporaryFile() as file:
            file.write(dot)
            file.seek(0)
            return cls(pygraphviz.AGraph(filename=file))

    @classmethod
    def of(cls, agraph: object) -> Graph:
        """The caller's own graph."""
        if not is_agraph(agraph):
            raise TypeError(f"A must be a pygraphviz.AGraph, not {type(agraph).__name__}")
        graph = cls(agraph)
        if graph.handle is None or gv.agparent(graph.handle) is not None:
            raise ValueError("A must be a whole graph, not a subgraph or a closed one")
        return graph

    @property
    def description(self) -> str:
        return f"graph {self.name!r}" if self.is_named else "the graph"

    def copy(self) -> Graph:
        """It goes through DOT text, which does not keep the order of the edges."""
        copy = Graph.parse(self.to_dot())
        copy._ages = {edge.ends: edge.age for edge in self.edges()}
        return copy

    def nodes(self) -> Iterator[Item]:
        node = gv.agfstnode(self.handle)
        while node is not None:
            yield Item(node)
            node = gv.agnxtnode(self.handle, node)

    def edges(self) -> Iterator[Edge]:
        for node in self.nodes():
            edge = gv.agfstout(self.handle, node.handle)
            while edge is not None:
                yield Edge(edge)
                edge = gv.agnxtout(self.handle, edge)

    def edges_as_written(self) -> list[Edge]:
        return sorted(self.edges(), key=lambda edge: self._ages.get(edge.ends, edge.age))

    def children(self) -> Iterator[Graph]:
        child = gv.agfstsubg(self.handle)
        while child is not None:
            yield Graph(self.agraph, child)
            child = gv.agnxtsubg(child)

    def subgraphs(self) -> Iterator[Graph]:
        """Those at every depth, each after its parent."""
        found = list(self.children())
        for subgraph in found:
            yield subgraph
            found.extend(subgraph.children())

    def add_subgraph(self, name: str) -> Graph:
        return Graph(self.agraph, gv.agsubg(self.handle, _bytes(name), True))

    def add_node(self, name: str) -> Item:
        return Item(gv.agnode(self.handle, _bytes(name), True))

    def add_edge(self, tail: Item, head: Item, key: str | None = None) -> Edge:
        return Edge(gv.agedge(self.handle, tail.handle, head.handle, key and _bytes(key), True))

    def defaults(self, kind: int) -> dict[str, str]:
        """Every attribute that some item of this kind has, with its default."""
        found: dict[str, str] = {}
        symbol = None
        while True:
            try:
                symbol = gv.agnxtattr(self.handle, kind, symbol)
            except StopIteration:
                return found
            found[_text(gv.agattrname(symbol))] = _text(gv.agattrdefval(symbol))

    def set_default(self, kind: int, attribute: str, value: str) -> None:
        gv.agattr(self.handle, kind, _bytes(attribute), _bytes(value))

    def decode(self, text: str) -> str:
        """A text of this graph as pygraphviz shows it."""
        try:
            return _bytes(text).decode(self.agraph.encoding)
        except (LookupError, UnicodeError):
            return text

    def encode(self, text: str) -> str:
        """The reverse of `decode`. What the charset lacks becomes an entity, which labels understand."""
        try:
            return _text(text.encode(self.agraph.encoding, errors="xmlcharrefreplace"))
        except LookupError:
            return text

    def to_dot(self) -> bytes:
        with tempfile.TemporaryFile() as file:
            gv.agwrite(self.handle, file)
            file.seek(0)
            return file.read()

    def render(self, format: str) -> bytes:
        """Draw the positions and routes as they are. Formats of the DOT family add attributes."""
        with _engine_lock:
            context = gv.gvContextWithBuiltins()
            try:
                if gv.gvLayout(context, self.handle, b"nop2"):
                    raise ValueError("Graphviz cannot draw the graph")
                result = gv.gvRenderData(context, self.handle, _bytes(format))
            finally:
                gv.gvFreeLayout(context, self.handle)
                gv.gvFreeContext(context)
        if isinstance(result, int) or result[0]:
            raise ValueError(f"Graphviz cannot write the format {format!r}")
        return bytes(result[1])


def is_agraph(thing: object) -> bool:
    return isinstance(thing, pygraphviz.AGraph)


def _text(value: bytes | None) -> str:
    return value.decode(errors="surrogateescape") if value else ""


def _bytes(text: str) -> bytes:
    return text.encode(errors="surrogateescape")
