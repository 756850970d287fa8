"""Making Graphviz's SVG and image maps well-formed, whatever text the graph holds.

Graphviz takes anything like ``&T;`` for an entity, and copies the names of fonts and files unescaped.
"""

from __future__ import annotations

import html
import re
import sys

from bendmin_layout.model.xml_text import NOT_IN_XML

from .cgraph import Graph

_UNESCAPED_VALUE = re.compile(
    r"""
      (?<=\ font-family=") .*?
      (?="(?:\ (?:font-\w+|text-decoration|baseline-shift)="[\w,-]*")*\ font-size="[^"]*"[^<>]*>[^<]*</?text)
    | (?<=<image\ xlink:href=") .*? (?="\ width="[^"]*"\ height=")
    | (?<=<\?xml-stylesheet\ href=") .*? (?="\ type="text/css"\?>)
    """,
    re.VERBOSE | re.DOTALL,
)
_AMPERSAND = re.compile(r"&(?:(?:amp|lt|gt|quot|apos);|#([0-9]{1,7});|#x([0-9a-fA-F]{1,6});)?")
_TITLE = re.compile(r"(?<=<title>)[^<]*&[^<]*(?=</title>)")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")


def repair_xml(picture: bytes, graph: Graph) -> bytes:
    # The names in a graph whose charset is Latin-1 come out unconverted.
    text = _STRAY_BYTE.sub(lambda byte: chr(ord(byte[0]) & 0xFF), picture.decode(errors="surrogateescape"))
    text = _UNESCAPED_VALUE.sub(lambda value: html.escape(value[0]).replace("&amp;", "&"), text)
    if graph.holds_data:
        text = _show_names_as_they_are(text, graph)
    return NOT_IN_XML.sub("\ufffd", _AMPERSAND.sub(_valid_reference, text)).encode()


def _valid_reference(match: re.Match[str]) -> str:
    if match[1] or match[2]:
        code = int(match[1]) if match[1] else int(match[2], 16)
        if code > sys.maxunicode or NOT_IN_XML.match(chr(code)):
            return f"&amp;{match[0][1:]}"
    return "&amp;" if match[0] == "&" else match[0]


def _show_names_as_they_are(svg: str, graph: Graph) -> str:
    """Titles hold the names. Outside DOT, ``&lt;`` in a name is four characters."""
    arrow = "->" if graph.agraph.directed else "--"
    names = [item.name for item in (graph, *graph.subgraphs(), *graph.nodes())]
    if not any("&" in name for name in names):
        return svg
    names += [f"{edge.tail.name}{arrow}{edge.head.name}" for edge in graph.edges()]
    meant = {html.unescape(name): name for name in names if "&" in name}

    def restore(title: re.Match[str]) -> str:
        name = meant.get(html.unescape(title[0]))
        return title[0] if name is None else html.escape(name)

    return _TITLE.sub(restore, svg)
