"""The argument `clusters`."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Mapping
from numbers import Integral
from typing import TYPE_CHECKING, Any, TypeAlias

from ..model.constraints import Group
from ..model.graph import MAX_NESTING
from ..model.meaning import Cluster
from .attributes import named_collections
from .lookup import Lookup
from .sizes import check_length, check_size

if TYPE_CHECKING:
    import networkx as nx

Clusters: TypeAlias = (
    "str | Iterable[Collection[Any] | Cluster] | Mapping[Any, Collection[Any] | Cluster] | None"
)

_TITLE_PLACES = "n", "nw", "ne", "s", "sw", "se"


def read_clusters(
    source: nx.Graph[Any] | None, lookup: Lookup, clusters: Clusters, spacing: float
) -> tuple[list[Group], dict[int, int]]:
    """The groups, and the innermost one of each node. Of two with the same nodes, the first is outside."""
    named = [
        (name, each if isinstance(each, Cluster) else Cluster(each))
        for name, each in _named(source, lookup, clusters)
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


def _named(
    source: nx.Graph[Any] | None, lookup: Lookup, clusters: Clusters
) -> Iterable[tuple[Hashable, Any]]:
    if isinstance(clusters, Mapping):
        for name, value in clusters.items():
            if name in lookup.numbers and isinstance(value, str | Integral):
                raise TypeError(
                    f"clusters must map names to collections of nodes, not node {name!r} to {value!r}; "
                    "networkx.utils.groups turns such a mapping round"
                )
    return named_collections("clusters", clusters, "node", source)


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
