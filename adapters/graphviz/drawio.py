"""A layout as a file of draw.io, with the shapes, colours and texts that Graphviz gives its graph."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from bendmin_layout.model.export.drawio import Look, Looks, to_drawio
from bendmin_layout.model.fields import read_only
from bendmin_layout.model.plane import Rectangle, Size, around, hull

from .native.arrows import arrowhead, pen_width
from .native.cgraph import RECORD_SHAPES, Edge, Item
from .native.probes import Probes
from .native.values import number, numbers, styles
from .native.xdot import Figure, Text, read_figures, read_texts
from .writing.attributes import Written
from .writing.drawing import as_drawing
from .writing.junctions import forks

Style = dict[str, str | float]

_ELLIPSE: Style = {"shape": "ellipse", "perimeter": "ellipsePerimeter"}
_SHAPES: dict[str, Style] = {
    **dict.fromkeys(("", "ellipse", "oval", "circle", "point", "Mcircle"), _ELLIPSE),
    **dict.fromkeys(("diamond", "Mdiamond"), {"shape": "rhombus", "perimeter": "rhombusPerimeter"}),  # noqa: RUF024
    "doublecircle": {**_ELLIPSE, "shape": "doubleEllipse"},
    "hexagon": {"shape": "hexagon"},
    "triangle": {"shape": "triangle", "direction": "north", "anchorPointDirection": 0},
    "invtriangle": {"shape": "triangle", "direction": "south", "anchorPointDirection": 0},
    "cylinder": {"shape": "cylinder"},
    "parallelogram": {"shape": "parallelogram"},
    "trapezium": {"shape": "trapezoid"},
    "note": {"shape": "note", "size": 6},
    "box3d": {"shape": "cube", "size": 4},
    "tab": {"shape": "folder", "tabWidth": 12, "tabHeight": 4, "tabPosition": "left"},
    "folder": {"shape": "folder", "tabWidth": 24, "tabHeight": 4},
    "component": {"shape": "component", "jettyWidth": 8, "jettyHeight": 4},
}
# The first that fits the start of a name counts.
_ARROWHEADS = {
    "none$": "none",
    "crowodot": "ERzeroToMany",
    "crowtee": "ERoneToMany",
    "teeodot": "ERzeroToOne",
    "teetee": "ERmandOne",
    "(none)*o?[lr]?crow": "ERmany",
    "(none)*o?[lr]?tee": "ERone",
    "(none)*o?[lr]?dot": "oval",
    "(none)*[oe]?[lr]?diamond": "diamond",
    "(none)*o?[lr]?box": "box",
    "(none)*o?[lr]?vee": "classic",
    "(half)?open": "open",
    "": "block",
}
_ROUNDED: Style = {"rounded": 1, "absoluteArcSize": 1, "arcSize": 24}
_ALIGNMENTS = {-1: "left", 0: "center", 1: "right"}
_TITLE = ("the title of the graph",)
"""Stands among the nodes, whose names are strings."""


def draw_for_drawio(written: Written) -> bytes:
    diagram, drawing = written.diagram, as_drawing(written)
    graph, probes, stacks = diagram.graph, diagram.probes, diagram.labels.stacks
    labels = {room: [(text.owner, text.attribute) for text in stack] for room, stack in stacks.items()}
    labels |= {("title", name, 0): [(zone.subgraph, "label")] for name, zone in diagram.zones.items()}
    texts = {
        room: [line for each in probes.draw_labels(stack) for line in read_texts(each["_ldraw_"])]
        for room, stack in labels.items()
    }
    nodes = {
        name: _node_look(diagram.structure.nodes[name], shape.request, probes)
        for name, shape in diagram.shapes.items()
    }
    edges = {}
    for key, edge in diagram.structure.edges.items():
        lines = [
            line
            for room in (("edge", key, 0), ("end", key, 0), ("end", key, 1))
            for line in texts.get(room, ())
        ]
        edges[key] = _look(
            edge, None, _edge_style(edge, graph.agraph.directed, probes) | _font(lines), probes
        )
    clusters = {
        name: _look(subgraph, _joined(lines), _cluster_style(subgraph, probes) | _font(lines), probes)
        for name, (subgraph, _) in diagram.zones.items()
        for lines in [texts["title", name, 0]]
    }
    drawing = replace(
        drawing,
        sizes={name: shape.body for name, shape in diagram.shapes.items()},
        routes={key: read_only(line) for key, line in written.lines.items()},
        junctions={None: read_only([place.split(",") for place in forks(written)]).reshape(-1, 2)},
        _captions=tuple(
            each._replace(text=_joined(texts[each.kind, each.owner, each.end])) for each in drawing._captions
        ),
    )
    looks = Looks(dict(nodes), edges, clusters, graph["bgcolor"] and probes.colour(graph, graph["bgcolor"]))
    if graph["label"]:
        (left, bottom, right, top), (size,) = numbers(graph, "bb"), probes.measure_labels([(graph, "label")])
        y = top + size[1] if graph["labelloc"].startswith("t") else bottom - size[1]
        drawing.pos[_TITLE], drawing.sizes[_TITLE] = read_only(((left + right) / 2, y)), size
        lines = read_texts(probes.draw_labels([(graph, "label")])[0]["_ldraw_"])
        title = Look(_joined(lines), {"fillColor": "none", "strokeColor": "none"} | _font(lines))
        looks = replace(looks, nodes={**looks.nodes, _TITLE: title})
    return to_drawio(drawing, looks, scale=1).encode()


def _node_look(node: Item, request: Size, probes: Probes) -> Look:
    """A record or a table is a box with a part for each cell, rule and line of text."""
    (drawn,) = probes.draw_nodes([node], [request])
    x, y = numbers(drawn, "pos")
    figures, lines = read_figures(drawn["_draw_"], (x, y)), read_texts(drawn["_ldraw_"], (x, y))
    style = _paint(figures) | _pen(node) | _shape(node, figures)
    if not (node["shape"] in RECORD_SHAPES or probes.is_html(node["label"])):
        alignment = _ALIGNMENTS[lines[0].alignment if lines else 0]
        return _look(node, _joined(lines), style | _font(lines) | {"align": alignment}, probes)
    rules = [each for each in figures if not each.is_closed] + read_figures(drawn["_ldraw_"], (x, y))
    return replace(_look(node, "", style, probes), parts=list(_parts(rules, lines)))


def _parts(figures: Sequence[Figure], lines: Sequence[Text]) -> Iterator[tuple[Rectangle, Look]]:
    for figure in figures:
        yield _box(figure), Look("", _paint([figure]))
    for line in lines:
        yield (
            line.box,
            Look(_joined([line]), _font([line]) | {"align": _ALIGNMENTS[line.alignment], "spacing": 0}),
        )


def _shape(node: Item, figures: Sequence[Figure]) -> Style:
    if node["shape"] in _SHAPES:
        has_rings = _SHAPES[node["shape"]] is _ELLIPSE and number(node, "peripheries", 1) > 1
        return _SHAPES["doublecircle" if has_rings else node["shape"]]
    if node["shape"] == "Mrecord" or "rounded" in styles(node):
        return _ROUNDED
    outline = [figure for figure in figures if figure.is_closed][-1:]
    if not outline or len({x for x, _ in outline[0].points}) <= 2 >= len({y for _, y in outline[0].points}):
        return {}
    left, bottom, right, top = _box(outline[0])
    shares = [((x - left) / (right - left), (top - y) / (top - bottom)) for x, y in outline[0].points[:-1]]
    corners = ",".join(f"[{x:.3f},{y:.3f}]" for x, y in shares)
    return {"shape": "mxgraph.basic.polygon", "polyCoords": f"[{corners}]"}


def _edge_style(edge: Edge, is_directed: bool, probes: Probes) -> Style:
    style = _pen(edge)
    style["strokeColor"], style["strokeWidth"] = probes.colour(edge, edge["color"]), pen_width(edge)
    for end, word in enumerate(("start", "end")):
        name = arrowhead(edge, end, is_directed)
        style[f"{word}Arrow"] = next(own for start, own in _ARROWHEADS.items() if re.match(start, name))
        style[f"{word}Fill"] = int(not re.match("o|e|invempty|invodot", name))
        style[f"{word}Size"] = 7 * number(edge, "arrowsize", 1)
    return style


def _cluster_style(cluster: Item, probes: Probes) -> Style:
    fill = cluster["bgcolor"]
    if "filled" in styles(cluster):
        fill = cluster["fillcolor"] or cluster["color"] or fill or "lightgrey"
    is_hidden = "invis" in styles(cluster)
    has_border = not is_hidden and number(cluster, "peripheries", 1) >= 1
    return {
        "fillColor": probes.colour(cluster, fill) if fill and not is_hidden else "none",
        "strokeColor": probes.colour(cluster, cluster["pencolor"] or cluster["color"])
        if has_border
        else "none",
        "noLabel": int(is_hidden),
        **_pen(cluster),
        **(_ROUNDED if "rounded" in styles(cluster) else {}),
    }


def _look(item: Item, text: str | None, style: Style, probes: Probes) -> Look:
    link, tooltip = (probes.expand(item, value) for value in (item["href"] or item["URL"], item["tooltip"]))
    return Look(text, style, link, tooltip)


def _paint(figures: Sequence[Figure]) -> Style:
    return {
        "fillColor": next((each.fill for each in figures if each.fill != "none"), "none"),
        "strokeColor": figures[-1].pen if figures else "none",
    }


def _pen(item: Item) -> Style:
    style: Style = {"strokeWidth": number(item, "penwidth", 1 + ("bold" in styles(item)))}
    if "dotted" in styles(item):
        return style | {"dashed": 1, "dashPattern": "1 4"}
    return style | {"dashed": int("dashed" in styles(item))}


def _font(lines: Sequence[Text]) -> Style:
    if not lines:
        return {}
    line = lines[0]
    family = re.sub(r"(?i)[- :](roman|bold|italic|oblique)+$", "", line.font)
    is_bold, is_italic = (
        bool(re.search(word, line.font, re.IGNORECASE)) for word in ("bold", "italic|oblique")
    )
    # Both count 1 for bold, 2 for italic and 4 for underlined.
    emphasis = line.emphasis & 7 | is_bold | 2 * is_italic
    return {"fontFamily": family, "fontSize": line.size, "fontColor": line.colour, "fontStyle": emphasis}


def _joined(lines: Sequence[Text]) -> str:
    """Pieces on one baseline are one line."""
    return "".join(
        ("\n" if index and line.baseline != lines[index - 1].baseline else "") + line.text
        for index, line in enumerate(lines)
    )


def _box(figure: Figure) -> Rectangle:
    """A rule gets some thickness, as draw.io does not draw a box without."""
    return hull((around(point, (2 * figure.radii[0], 2 * figure.radii[1])) for point in figure.points), 0.01)
