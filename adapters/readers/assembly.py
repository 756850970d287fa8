"""From a diagram to a Graphviz graph, with groups as clusters."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Mapping
from itertools import count

from bendmin_layout.model.graph import MAX_NESTING

from ..graphviz.export import PlainGraph, record_text, unique_names
from ..graphviz.native.cgraph import NODE, Graph, Item
from .bad_input import BadInput
from .conventions import translate
from .diagram import Diagram, Link
from .limits import MAX_PARTS, check_limit

_COMPASS = {"north": "n", "east": "e", "south": "s", "west": "w", "top": "n", "right": "e", "bottom": "s"}
_COMPASS |= {"left": "w"} | {point: point for point in ("n", "ne", "e", "se", "s", "sw", "w", "nw")}
_ENDS = "tail", "head"

Chains = Mapping[Hashable, tuple[Hashable, ...]]
"""For each node, the groups around it from the outermost."""


def assemble(diagram: Diagram, directed_by_default: bool) -> Graph:
    is_sized = translate(diagram)
    usual = directed_by_default if diagram.directed is None else diagram.directed
    arrows = [usual if link.directed is None else link.directed for link in diagram.links]
    graph = PlainGraph.described(diagram.attributes, directed=usual or any(arrows))
    if is_sized and "shape" not in graph.defaults(NODE):
        graph.set_default(NODE, "shape", "box")
    names, chains, groups = unique_names(diagram.nodes), _chains(diagram), set(diagram.parents.values())
    shown = _groups_shown_as_nodes(diagram, chains)
    items = {
        node: graph.add_plain_node(names[node], str(node), attributes)
        for node, attributes in diagram.nodes.items()
        if node not in groups or node in shown
    }
    clusters: dict[Hashable, Graph] = {}
    members: dict[Hashable, Item] = {}
    for node, item in items.items():
        owner: Graph = graph
        for group in (*chains[node], node) if node in shown else chains[node]:
            if group not in clusters:
                title = diagram.nodes[group].get("label", group)
                clusters[group] = graph.add_cluster(owner, names[group], str(title))
                members[group] = item
            owner = clusters[group]
        if owner is not graph:
            owner.add_node(item.name)
    ports = _make_ports(diagram, items)
    ends = [[items.get(end) or members[end] for end in (link.tail, link.head)] for link in diagram.links]
    keys = _keys(diagram.links, ends, graph.agraph.directed)
    for link, (tail, head), key, has_arrow in zip(diagram.links, ends, keys, arrows, strict=True):
        edge = graph.add_plain_edge(tail, head, link.attributes, key)
        if graph.agraph.directed and not has_arrow and not edge["dir"]:
            edge["dir"] = "none"
        for side, end, port in zip(_ENDS, (link.tail, link.head), link.ports, strict=True):
            if end not in items:
                graph["compound"], edge[f"l{side}"] = "true", clusters[end].name
            elif port:
                edge[f"{side}port"] = ports[end][port]
    return graph


def _keys(links: list[Link], ends: list[list[Item]], is_directed: bool) -> Iterator[str | None]:
    """The attribute ``key`` of each link. Graphviz would merge two edges with the same ends and key."""
    wishes = [str(link.attributes.get("key", "")) for link in links]
    names = unique_names(dict.fromkeys(wishes))
    taken, numbers = set(names.values()), count(2)
    used: set[tuple[str, ...]] = set()
    for wish, items in zip(wishes, ends, strict=True):
        if not wish:
            yield None
            continue
        pair, key = [item.name for item in items], names[wish]
        if (edge := (key, *(pair if is_directed else sorted(pair)))) in used:
            key = next(name for number in numbers if (name := f"{key}_{number}") not in taken)
        used.add(edge)
        yield key


def _chains(diagram: Diagram) -> Chains:
    chains: dict[Hashable, tuple[Hashable, ...]] = {}
    memberships = 0
    for node in diagram.nodes:
        chain = [node]
        while chain[-1] in diagram.parents:
            chain.append(diagram.parents[chain[-1]])
            if chain[-1] not in diagram.nodes:
                raise BadInput(f"the group {chain[-1]!r:.60} of {chain[-2]!r:.60} is not among the nodes")
            if len(chain) > MAX_NESTING + 1 and len(set(chain)) < len(chain):
                raise BadInput(f"the group {chain[-1]!r:.60} lies in itself")
            check_limit(len(chain) - 1, MAX_NESTING, "levels of nesting for groups")
        chains[node] = tuple(chain[:0:-1])
        memberships += len(chain) - 1
        check_limit(memberships, MAX_PARTS, "members of groups")
    return chains


def _groups_shown_as_nodes(diagram: Diagram, chains: Chains) -> set[Hashable]:
    """An edge from inside cannot end on a group's border, so such a group also has a node in it."""
    groups = set(diagram.parents.values())
    return {
        end
        for link in diagram.links
        for end, other in ((link.tail, link.head), (link.head, link.tail))
        if end in groups and (end == other or end in chains[other])
    }


def _make_ports(diagram: Diagram, items: Mapping[Hashable, Item]) -> dict[Hashable, dict[str, str]]:
    """Graphviz's name for each port in use. Those that name no side become the fields of a record."""
    ports: dict[Hashable, dict[str, str]] = {}
    for link in diagram.links:
        for end, port in _ports_of(link):
            if end in items:
                ports.setdefault(end, {})[port] = _COMPASS.get(port.lower(), "")
    for node, names in ports.items():
        if all(names.values()):
            continue
        fields = {
            port: port if re.fullmatch(r"\w+", port) else f"port-{number}"
            for number, port in enumerate(sorted(names, key=_natural_order))
            if not names[port]
        }
        row = "|".join(f"<{field}>{record_text(port)}" for port, field in fields.items())
        title = record_text(str(diagram.nodes[node].get("label", node)))
        items[node]["shape"], items[node]["label"] = "record", f"{{{title}|{{{row}}}}}"
        names.update(fields)
    return ports


def _ports_of(link: Link) -> list[tuple[Hashable, str]]:
    return [(end, port) for end, port in zip((link.tail, link.head), link.ports, strict=True) if port]


def _natural_order(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name)
