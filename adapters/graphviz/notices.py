"""The one warning that names all that a graph asks for and does not get."""

from __future__ import annotations

from collections.abc import Iterable

from .native.cgraph import EDGE, GRAPH, NODE, Graph, Item

_MOST_LOSSES = 5

# The attributes of Graphviz that steer a layout and do not steer ours. docs/graphviz.md lists them.
IGNORED = {
    GRAPH: """
        Damping K TBbalance area beautify clusterrank defaultdist dim dimen diredgeconstraints
        epsilon esep label_scheme layout levels levelsgap maxiter mclimit mindist mode model
        normalize nslimit nslimit1 oneblock overlap_scaling overlap_shrink pack packmode quadtree
        repulsiveforce root rotation scale searchsize sep smoothing sortv splines start voro_margin
    """.split(),  # noqa: SIM905
    NODE: ["area", "root", "sortv"],
    EDGE: ["labelangle", "labeldistance", "len"],
}
# Those that hold for the whole graph or not at all.
OF_THE_WHOLE = """
    compound concentrate flow inputscale junctions nodesep rankdir ranksep ratio rotate size
""".split()  # noqa: SIM905
# Values that ask for nothing but what we do, or that we write ourselves.
_HARMLESS = {"clusterrank": ("local",), "layout": ("nop2",), "splines": ("ortho", "true")}


class Notices:
    def __init__(self) -> None:
        self.ignored: list[str] = []
        self.need_flow: list[str] = []
        self.need_sketch: list[str] = []
        self._losses: dict[str, None] = {}

    def lose(self, clause: str) -> None:
        self._losses[clause] = None

    def message(self) -> str:
        """Empty if there is nothing to say."""
        clauses = list(self._losses)
        if len(clauses) > _MOST_LOSSES + 1:
            clauses[_MOST_LOSSES:] = [f"and {len(clauses) - _MOST_LOSSES} more of the kind"]
        if self.ignored:
            clauses.append(f"the orthogonal layout ignores {', '.join(sorted(self.ignored))}")
        if self.need_flow:
            clauses.append(f"to follow {', '.join(self.need_flow)}, use --flow or flow=True")
        if self.need_sketch:
            clauses.append(f"to follow {', '.join(self.need_sketch)}, use --sketch or sketch=True")
        return "; ".join(clauses)


def note_ignored(graph: Graph, has_flow: bool, has_pins: bool, notices: Notices) -> None:
    owners: dict[int, Iterable[Item]] = {GRAPH: (graph, *graph.subgraphs())}
    # On the nodes and edges of a network, a name such as "area" or "len" is data, not a request.
    if not graph.holds_data:
        owners |= {NODE: graph.nodes(), EDGE: graph.edges()}
    found = set()
    for kind, items in owners.items():
        declared = graph.defaults(kind).keys() & IGNORED[kind]
        for item in items if declared else ():
            found |= {name for name in declared if item[name].lower() not in ("", *_HARMLESS.get(name, ()))}
    if (has_flow and graph["layout"] == "dot") or (has_pins and graph["layout"] in ("neato", "fdp")):
        found.remove("layout")
    notices.ignored += found
    for name in graph.defaults(GRAPH).keys() & OF_THE_WHOLE:
        if any(subgraph[name] not in ("", graph[name]) for subgraph in graph.subgraphs()):
            notices.ignored.append(f"the {name} of a subgraph")
