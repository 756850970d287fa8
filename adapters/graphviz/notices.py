"""The one warning that names all that a graph asks for and does not get."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from .native.cgraph import EDGE, GRAPH, NODE, Graph, Item

_MOST_LOSSES = 5

# The attributes of Graphviz that steer a layout and do not steer ours. docs/graphviz.md lists them.
IGNORED = {
    GRAPH: """
        Damping K TBbalance beautify clusterrank concentrate defaultdist dim dimen diredgeconstraints
        epsilon esep inputscale label_scheme layout levels levelsgap maxiter mclimit mindist mode model
        normalize nslimit nslimit1 oneblock ordering overlap_scaling overlap_shrink pack packmode quadtree
        ratio repulsiveforce root rotation scale searchsize sep smoothing sortv splines start voro_margin
    """.split(),  # noqa: SIM905
    NODE: ["area", "group", "ordering", "pin", "root", "sortv"],
    EDGE: ["labelangle", "labeldistance", "len", "weight"],
}
# Values that ask for nothing but what we do, or that we write ourselves.
_HARMLESS = {
    "clusterrank": ("local",),
    "concentrate": ("false",),
    "layout": ("nop2",),
    "pin": ("false",),
    "splines": ("ortho", "true"),
    "weight": ("1",),
}


@dataclass
class Notices:
    ignored: list[str] = field(default_factory=list)
    need_flow: list[str] = field(default_factory=list)
    needs_sketch: bool = False
    _losses: dict[str, None] = field(default_factory=dict)

    def lose(self, clause: str) -> None:
        self._losses[clause] = None

    def message(self) -> str:
        """Empty if there is nothing to say."""
        clauses = list(self._losses)
        if len(clauses) > _MOST_LOSSES + 1:
            clauses[_MOST_LOSSES:] = [f"and {len(clauses) - _MOST_LOSSES} more of the kind"]
        if self.ignored:
            clauses.append(f"the orthogonal layout ignores {', '.join(self.ignored)}")
        if self.need_flow:
            clauses.append(f"to follow {', '.join(self.need_flow)}, use --flow or flow=True")
        if self.needs_sketch:
            clauses.append("to follow pos, use --sketch or sketch=True")
        return "; ".join(clauses)


def ignored_attributes(graph: Graph, has_flow: bool) -> list[str]:
    owners: dict[int, Iterable[Item]] = {GRAPH: (graph, *graph.subgraphs())}
    # On the nodes and edges of a network, a name such as "weight" or "group" is data, not a request.
    if not graph.holds_data:
        owners |= {NODE: graph.nodes(), EDGE: graph.edges()}
    found = set()
    for kind, items in owners.items():
        declared = graph.defaults(kind).keys() & IGNORED[kind]
        for item in items if declared else ():
            found |= {name for name in declared if item[name].lower() not in ("", *_HARMLESS.get(name, ()))}
    if has_flow and graph["layout"] == "dot":
        found.remove("layout")
    return sorted(found)
