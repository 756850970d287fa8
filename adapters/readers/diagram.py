"""What a reader has found in a file that is not DOT."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .limits import check_counts

Attributes = dict[str, Any]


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

    def add_node(self, node: Hashable, attributes: Attributes, parent: Hashable | None = None) -> None:
        self.nodes.setdefault(node, {}).update(attributes)
        if parent is not None:
            self.parents[node] = parent
        check_counts(len(self.nodes))

    def add_link(self, link: Link) -> None:
        self.links.append(link)
        self.nodes.setdefault(link.tail, {})
        self.nodes.setdefault(link.head, {})
        check_counts(len(self.nodes), len(self.links))
