"""DOT, read by Graphviz's own parser."""

from __future__ import annotations

import re
from itertools import islice

from ..graphviz.native.cgraph import Graph
from ..graphviz.native.messages import graphviz_messages
from ..graphviz.native.scanner import split_graphs, tokens
from .bad_input import BadInput
from .decoding import text_codec
from .dot_size import check_dot_size


def looks_like_dot(text: str) -> bool:
    """True also for a misspelt start, so that it gets a syntax error and is not drawn as an edge list."""
    start = [token.lower() for token, _ in islice(tokens(text), 5)]
    # An edge list of NetworkX has a brace too, before a quoted key or the closing brace.
    has_body = "{" in start and not re.match(r"""[^{]*\{(?:\}|['"][^'"]*['"]: )""", text)
    return has_body or start[:1] in (["digraph"], ["strict"]) or (start[:1] == ["graph"] and "{" in start)


def read_dot(text: str) -> list[Graph]:
    check_dot_size(text)
    graphs = [_parse(dot, line) for line, dot in split_graphs(text)]
    if not graphs:
        raise BadInput("the input has nothing but comments")
    return graphs


def _parse(dot: str, first_line: int) -> Graph:
    with graphviz_messages() as messages:
        try:
            graph = Graph.parse(f"#line {first_line}\n{dot}".encode())
        except ValueError:
            raise BadInput(
                messages.take_error() or f"syntax error in the graph from line {first_line}"
            ) from None
    charset = text_codec(graph["charset"])
    if charset in ("iso8859-1", "big5"):
        return Graph.parse(dot.encode(charset, errors="xmlcharrefreplace"))
    return graph
