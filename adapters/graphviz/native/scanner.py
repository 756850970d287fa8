"""The facts about a DOT text that Graphviz's bindings do not tell."""

from __future__ import annotations

import re
from collections.abc import Iterator

_COMMON = r"""
      (?P<blank> //[^\n]* | \#[^\n]* | /\*.*?(?:\*/|\Z) )
    | "[^"\\]*(?:\\.[^"\\]*)*"?
    | [{}<]
"""
_TOKEN = re.compile(_COMMON + r'| [^\s{}<"/\#;]+ | /', re.VERBOSE | re.DOTALL)
_FINE_TOKEN = re.compile(
    _COMMON + r"| -[->] | -?(?:\d+\.?\d*|\.\d+) | (?:\w|[^\x00-\x7f])+ | [^\s;]",
    re.VERBOSE | re.DOTALL | re.ASCII,
)
_ANGLE = re.compile("[<>]")


def html_strings(dot: bytes) -> set[str]:
    """The values that are written as ``<...>``, without those brackets."""
    if b"<" not in dot:
        return set()
    text = dot.decode(errors="surrogateescape")
    return {token[1:-1] for token, _ in tokens(text) if token.startswith("<")}


def split_graphs(dot: str) -> Iterator[tuple[int, str]]:
    """The first line's number and the text of each graph. An unfinished one comes last."""
    start = depth = 0
    line, is_open = 1, False
    for token, end in tokens(dot):
        is_open = True
        depth += (token == "{") - (token == "}")
        if token == "}" and depth <= 0:
            end += dot.startswith(";", end)
            yield line, dot[start:end].removesuffix(";")
            line += dot.count("\n", start, end)
            start, depth, is_open = end, 0, False
    if is_open:
        yield line, dot[start:]


def tokens(dot: str, fine: bool = False) -> Iterator[tuple[str, int]]:
    """Each brace, string and run of other characters, with the offset of its end. No comments.

    `fine` splits the runs into DOT's words, numbers and operators.
    """
    end, pattern = 0, _FINE_TOKEN if fine else _TOKEN
    while match := pattern.search(dot, end):
        end = _end_of_html(dot, match.start()) if match[0] == "<" else match.end()
        if not match["blank"]:
            yield dot[match.start() : end], end


def _end_of_html(dot: str, start: int) -> int:
    depth = 0
    for bracket in _ANGLE.finditer(dot, start):
        depth += 1 if bracket[0] == "<" else -1
        if not depth:
            return bracket.end()
    return len(dot)
