"""Measuring DOT before Graphviz builds it: a few kilobytes can stand for millions of edges."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import product

from ..graphviz.native.scanner import tokens
from .limits import MAX_PARTS, check_counts, check_depth, check_limit

_KEYWORDS = "graph", "node", "edge"


@dataclass
class _Scope:
    """A graph or subgraph, and the statement that is under way in it."""

    nodes: set[str] = field(default_factory=set)
    children: dict[str, _Scope] = field(default_factory=dict)
    tails: Collection[str] = ()
    listed: list[str] = field(default_factory=list)
    """The operand so far, if it is a list of nodes."""
    enclosed: Collection[str] = ()
    """The operand, if it is a subgraph."""


class _Census:
    def __init__(self, is_strict: bool) -> None:
        self.scopes = [_Scope()]
        self._pairs: set[tuple[str, str]] | None = set() if is_strict else None
        self._edges = self._members = 0

    def add_node(self, name: str) -> None:
        self.scopes[-1].listed.append(name)
        for scope in reversed(self.scopes):
            if name in scope.nodes:
                break
            scope.nodes.add(name)
            self._members += scope is not self.scopes[0]
        check_counts(nodes=len(self.scopes[0].nodes))
        self._check_members()

    def end_operand(self, operator: str = "") -> None:
        """With an operator, the edge statement goes on."""
        scope = self.scopes[-1]
        heads = scope.listed or scope.enclosed
        if count := len(scope.tails) * len(heads):
            self._members += count * (len(self.scopes) - 1)
            if self._pairs is None:
                self._edges += count
            else:
                # A strict graph merges parallel edges, and an undirected one those that run back too.
                check_counts(edges=count // 2)
                self._pairs.update(map(self._pair, product(scope.tails, heads)))
                self._edges, self._members = len(self._pairs), self._members + count
            check_counts(edges=self._edges)
            self._check_members()
        scope.tails, scope.listed, scope.enclosed = heads if operator else (), [], ()

    @staticmethod
    def _pair(ends: tuple[str, str]) -> tuple[str, str]:
        return min(ends), max(ends)

    def _check_members(self) -> None:
        check_limit(self._members, MAX_PARTS, "members of subgraphs")


def check_dot_size(dot: str) -> None:
    """What is wrong with the syntax is left for Graphviz to tell."""
    stream = (token for token, _ in tokens(dot, fine=True))
    is_strict = False
    for token in stream:
        if token == "{":
            _check_body(stream, _Census(is_strict))
        is_strict = token != "{" and (is_strict or token.lower() == "strict")


def _check_body(stream: Iterator[str], census: _Census) -> None:
    """Takes the tokens up to the graph's closing brace."""
    previous = name = pending = ""
    in_list = False
    for token in stream:
        word, scope = token.lower(), census.scopes[-1]
        # Only the next token tells whether a word was a node or the name of an attribute.
        if pending and token != "=":
            census.add_node(pending)
        pending = ""
        starts_statement = previous not in ("->", "--", ",", "subgraph")
        if in_list or token == "[":
            in_list = token != "]"
        elif token in ("->", "--"):
            census.end_operand(token)
        elif token == "{":
            if starts_statement:
                census.end_operand()
            child = scope.children.setdefault(name, _Scope()) if name else _Scope()
            census.scopes.append(child)
            check_depth(len(census.scopes) - 1)
            name = ""
        elif token == "}":
            census.end_operand()
            if len(census.scopes) == 1:
                return
            census.scopes.pop()
            census.scopes[-1].enclosed = scope.nodes
        elif previous == "subgraph":
            name = token.strip('"')
            continue
        elif token not in (",", ":", "=", "+") and previous not in (":", "=", "+"):
            if starts_statement:
                census.end_operand()
            if word not in (*_KEYWORDS, "subgraph"):
                pending = token.strip('"') or token
        previous = word
    census.end_operand()
