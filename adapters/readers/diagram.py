"""What a reader has found in a file that is not DOT."""

from __future__ import annotations

import warnings
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .limits import check_counts

Attributes = dict[str, Any]

_MOST_NAMED = 5


class Link(NamedTuple):
    tail: Hashable
    head: Hashable
    attributes: Attributes
    directed: bool | None = None
    """None if it is as the graph is."""
    ports: tuple[str | None, str | None] = None, None


@dataclass
class Diagram:
    directed: bool | None = None
    """None if the file does not say."""
    y_down: bool = False
    """Whether ``x`` and ``y`` are those of a screen."""
    attributes: Attributes = field(default_factory=dict)
    nodes: dict[Hashable, Attributes] = field(default_factory=dict)
    links: list[Link] = field(default_factory=list)
    parents: dict[Hashable, Hashable] = field(default_factory=dict)
    """For a node in a group, the node that stands for the group."""
    _repeated: dict[Hashable, None] = field(default_factory=dict)

    def add_node(self, node: Hashable, attributes: Attributes, parent: Hashable | None = None) -> None:
        self.nodes.setdefault(node, {}).update(attributes)
        if parent is not None:
            self.parents[node] = parent
        check_counts(len(self.nodes))

    def declare_node(self, node: Hashable, attributes: Attributes, parent: Hashable | None = None) -> None:
        """For the formats that list each node once, before the links are added."""
        if node in self.nodes:
            self._repeated[node] = None
        self.add_node(node, attributes, parent)

    def add_declared_links(self, links: list[Link]) -> None:
        """A file that declares some nodes should declare all, so another name may be misspelt."""
        ends = dict.fromkeys(end for link in links for end in (link.tail, link.head))
        if self.nodes:
            _warn_of([end for end in ends if end not in self.nodes], "not declared, and added for an edge")
        _warn_of(list(self._repeated), "declared more than once, and drawn once")
        for link in links:
            self.add_link(link)

    def add_link(self, link: Link) -> None:
        self.links.append(link)
        self.nodes.setdefault(link.tail, {})
        self.nodes.setdefault(link.head, {})
        check_counts(len(self.nodes), len(self.links))


def _warn_of(nodes: list[Hashable], problem: str) -> None:
    if nodes:
        names = ", ".join(f"{node!r:.40}" for node in nodes[:_MOST_NAMED])
        more = f" and {len(nodes) - _MOST_NAMED:,} more" if len(nodes) > _MOST_NAMED else ""
        subject = f"the node {names} is" if len(nodes) == 1 else f"the nodes {names}{more} are"
        warnings.warn(f"{subject} {problem}", stacklevel=1)
