"""The argument `clusters`."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Mapping
from numbers import Integral
from typing import Any, TypeAlias

import networkx as nx

from ..model.constraints import Group
from ..model.graph import MAX_NESTING
from ..model.meaning import Cluster
from .lookup import Lookup
from .sizes import check_length, check_size

Clusters: TypeAlias = (
    "str | Iterable[Collection[Any] | Cluster] | Mapping[Any, Collection[Any] | Cluster] | None"
)

_TITLE_PLACES = "n", "nw", "ne", "s", "sw", "se"


def read_clusters(
    source: nx.Graph[Any], lookup: Lookup, clusters: Clusters, spacing: float
) -> tuple[list[Group], dict[int, int]]:
    """The groups, and the innermost one of each node. Of two with the same nodes, the first is outside."""
    named = [
        (name, each if isinstance(each, Cluster) else Cluster(each))
        for name, each in _named(source, clusters)
    ]
    members = [set(lookup.nodes(f"cluster {name!r}", cluster.nodes)) for name, cluster in named]
    groups, depths, home = list[Group](), list[int](), dict[int, int]()
    for index in sorted(range(len(named)), key=lambda index: -len(members[index])):
        name, cluster = named[index]
        around = {home.get(node) for node in members[index]}
        if not around:
            raise ValueError(f"cluster {name!r} has no node")
        if len(around) > 1:
            # The last of these is the smallest, so it cannot hold the nodes that the others hold.
            other = groups[max(group for group in around if group is not None)].name
            raise ValueError(f"clusters {other!r} and {name!r} partly overlap: they must be nested or apart")
        (parent,) = around
        depths.append(1 if parent is None else depths[parent] + 1)
        if depths[-1] > MAX_NESTING:
            raise ValueError(f"cluster {name!r} is nested too deeply: the limit is {MAX_NESTING} levels")
        home |= dict.fromkeys(members[index], len(groups))
        groups.append(_group(name, parent, cluster, spacing))
    return groups, home


def _named(source: nx.Graph[Any], clusters: Clusters) -> Iterable[tuple[Hashable, Any]]:
    if clusters is None:
        return ()
    if isinstance(clusters, Mapping):
        for name, value in clusters.items():
            if name in source and isinstance(value, str | Integral):
                raise TypeError(
                    f"clusters must map names to collections of nodes, not node {name!r} to {value!r}; "
                    "networkx.utils.groups turns such a mapping round"
                )
        return clusters.items()
    if not isinstance(clusters, Iterable):
        raise TypeError(f"clusters must be an attribute's name, a list or a mapping, not {clusters!r}")
    if not isinstance(clusters, str):
        return enumerate(clusters)
    by_value: dict[Hashable, list[Hashable]] = {}
    for node, data in source.nodes.items():
        value = data.get(clusters)
        if not isinstance(value, Hashable):
            raise TypeError(f"the attribute {clusters!r} of node {node!r} cannot name a cluster: {value!r}")
        # NaN is how a table leaves a cell empty.
        if value is not None and value == value:
            by_value.setdefault(value, []).append(node)
    if len(source) and not by_value:
        raise ValueError(f"clusters names the attribute {clusters!r}, which no node has")
    return by_value.items()


def _group(name: Hashable, parent: int | None, cluster: Cluster, spacing: float) -> Group:
    if cluster.title_at not in _TITLE_PLACES:
        raise ValueError(
            f"title_at of cluster {name!r} must be one of {_TITLE_PLACES}, not {cluster.title_at!r}"
        )
    title = None
    if cluster.title_size is not None:
        title = check_size(f"title_size of cluster {name!r}", cluster.title_size, spacing)
    margin = check_length(f"margin of cluster {name!r}", cluster.margin, spacing)
    return Group(name, parent, title, cluster.title_at, margin)
