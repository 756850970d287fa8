"""Arguments that name an attribute of the nodes or of the edges."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from ..model.empty import is_empty

if TYPE_CHECKING:
    import networkx as nx


def data_of(argument: str, kind: str, source: nx.Graph[Any] | None) -> Mapping[Any, Mapping[str, Any]]:
    """The attributes of each "node" or of each "edge"."""
    if source is None:
        raise TypeError(f"{argument} cannot name an attribute here, as a shape does not keep them")
    return source.nodes if kind == "node" else source.edges


def values_of(argument: str, attribute: str, kind: str, source: nx.Graph[Any] | None) -> dict[Any, Any]:
    """The value for each node or edge that has one."""
    data = data_of(argument, kind, source)
    values = {owner: its[attribute] for owner, its in data.items() if not is_empty(its.get(attribute))}
    if not values and data:
        raise ValueError(f"{argument} names the attribute {attribute!r}, which no {kind} has")
    return values


def named_collections(
    argument: str, given: object, kind: str, source: nx.Graph[Any] | None
) -> Iterable[tuple[Hashable, Any]]:
    """The three forms of `clusters` and `nets`: an attribute's name, a list, or a mapping from names."""
    if given is None:
        return ()
    if isinstance(given, Mapping):
        return given.items()
    if not isinstance(given, Iterable):
        raise TypeError(f"{argument} must be an attribute's name, a list or a mapping, not {given!r}")
    if not isinstance(given, str):
        return enumerate(given)
    by_value: dict[Hashable, list[Hashable]] = {}
    for owner, value in values_of(argument, given, kind, source).items():
        if not isinstance(value, Hashable):
            raise TypeError(
                f"the attribute {given!r} of {kind} {owner!r} cannot name a {argument[:-1]}: {value!r}"
            )
        by_value.setdefault(value, []).append(owner)
    return by_value.items()
