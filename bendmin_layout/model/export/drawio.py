"""A drawing as a file of draw.io, in which edges are attached to their nodes and clusters are containers."""

from __future__ import annotations

import re
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np

from ..captions import Caption
from ..fields import Array, DrawingFields
from ..graph import Edge
from ..lettering import estimated_size
from ..plane import Rectangle
from ..xml_text import fit_for_xml
from .page import CLUSTER_FILL, CLUSTER_RIM, DOT_RADIUS, INK, NODE_FILL, NODE_RIM, Box, Page, font_size_of

Style = Mapping[str, str | float]

_NODE: Style = {"fillColor": NODE_FILL, "strokeColor": NODE_RIM}
_DISC: Style = {"shape": "ellipse", "perimeter": "ellipsePerimeter"}
_PART: Style = {"fillColor": "none", "strokeColor": "none", "connectable": 0, "part": 1}
_CLUSTER: Style = {"container": 1, "collapsible": 0, "fillColor": CLUSTER_FILL, "strokeColor": CLUSTER_RIM}
_DOT: Style = {**_DISC, "fillColor": INK, "strokeColor": "none", "connectable": 0, "resizable": 0}
_LABEL: Style = {"fillColor": "none", "strokeColor": "none", "connectable": 0}
# Unlike the orthogonal style, this one adds no detour to an edge that is short or has no waypoint.
_EDGE: Style = {"edgeStyle": "segmentEdgeStyle", "orthogonalLoop": 1, "rounded": 0, "strokeColor": INK}
_TEXT: Style = {"fontColor": "#000000", "labelBackgroundColor": "none"}


@dataclass(frozen=True)
class Look:
    """How one node, edge or cluster appears."""

    text: str | None = None
    """By default the name of a node, or the caption of an edge or a cluster."""
    style: Style = field(default_factory=dict)
    """In draw.io's own keys."""
    link: str = ""
    tooltip: str = ""
    parts: Sequence[tuple[Rectangle, Look]] = ()
    """The cells within a node, from its centre and in the units of the drawing."""
    is_html: bool = False
    """Whether `text` is markup, in which the caller has escaped all that a user wrote."""


@dataclass(frozen=True)
class Looks:
    nodes: Mapping[Any, Look] = field(default_factory=dict)
    edges: Mapping[Edge, Look] = field(default_factory=dict)
    clusters: Mapping[Any, Look] = field(default_factory=dict)
    background: str | None = None


class _Parent(NamedTuple):
    """A cell, from whose upper left `corner` its children are measured."""

    id: str
    corner: Array


_PLAIN = Look()


def to_drawio(drawing: DrawingFields, looks: Looks | None = None, scale: float | None = None) -> str:
    """`scale` is in pixels for each unit. By default it suits the texts."""
    looks, page = looks or Looks(), Page(drawing, scale)
    file = Element("mxfile", host="bendmin-layout")
    diagram = SubElement(file, "diagram", id="drawing", name="Drawing")
    model = SubElement(diagram, "mxGraphModel", page="0", math="0")
    if looks.background:
        model.set("background", fit_for_xml(looks.background))
    cells = _Cells(SubElement(model, "root"), page)
    for name in page.frames:
        cells.add_cluster(name, looks.clusters.get(name, _PLAIN))
    for node, box in page.boxes.items():
        cells.add_node(node, box, looks.nodes.get(node, _PLAIN))
    for edge, route in page.routes.items():
        cells.add_edge(edge, route, looks.edges.get(edge, _PLAIN))
    for dot in page.dots:
        cells.add_junction(dot)
    indent(file)
    return tostring(file, encoding="unicode") + "\n"


class _Cells:
    """The cells of the file. A parent is added before its children."""

    def __init__(self, root: Element, page: Page) -> None:
        self._root, self._page = root, page
        SubElement(root, "mxCell", id="0")
        SubElement(root, "mxCell", {"id": "1", "parent": "0"})
        self._captions = {(each.kind, each.owner, each.end): each for each in page.captions}
        self._frames = np.reshape(list(page.frames.values()), (-1, 2, 2))
        self._containers: list[_Parent] = []
        self._node_ids: dict[Hashable, str] = {}

    def add_cluster(self, name: Hashable, look: Look) -> None:
        frame = self._page.frames[name]
        title = self._captions.get(("title", name, 0)) or self._captions.get(("border", name, 0))
        text, style, offset = "", {**_CLUSTER, **_TEXT}, np.zeros(2)
        if title:
            text, is_below = title.text, bool(title.centre[1] > frame[:, 1].mean())
            style |= {"fontSize": font_size_of(title), "verticalAlign": "bottom" if is_below else "top"}
            if title.kind == "border":
                style |= {"labelBackgroundColor": "#ffffff", "labelBorderColor": CLUSTER_RIM}
            # It hangs on its border, so that it stays there when the container is resized.
            height = float({**style, **look.style}["fontSize"]) * estimated_size(_text(look, text))[1]
            anchor = frame[:, 0].mean(), frame[int(is_below), 1] + (-height if is_below else height) / 2
            offset = title.centre - anchor
        cell, geometry = self._vertex(self._container_of(frame), frame, text, style | {"spacing": 0}, look)
        _point(geometry, offset, "offset")
        self._containers.append(cell)

    def add_node(self, node: Hashable, box: Box, look: Look) -> None:
        style = {**_NODE, **_TEXT, **(_DISC if box.is_disc else {}), "fontSize": box.font_size}
        if box.is_thin:
            style["labelBackgroundColor"] = "#ffffff"
        corners = _corners(box.centre, box.size)
        cell, _ = self._vertex(self._container_of(box.centre), corners, box.name, style, look)
        self._node_ids[node] = cell.id
        for rectangle, part in look.parts:
            corners = box.centre + self._page.scale * np.reshape(rectangle, (2, 2)) * (1, -1)
            self._vertex(cell, np.sort(corners, axis=0), "", {**_PART, **_TEXT}, part)
        if (label := self._captions.get(("node", node, 0))) and label.text:
            corners = _corners(label.centre, np.array(label.size))
            self._vertex(cell, corners, label.text, _label_style(label, look), _PLAIN)

    def add_edge(self, edge: Edge, route: Array, look: Look) -> None:
        style = {**_EDGE, **_TEXT, "endArrow": "block" if self._page.is_directed else "none", "endSize": 5}
        for word, node, point in ("exit", edge[0], route[0]), ("entry", edge[1], route[-1]):
            box = self._page.boxes[node]
            x, y = 0.5 + (point - box.centre) / np.where(box.size > 0, box.size, 1)
            style |= {f"{word}X": x, f"{word}Y": y, f"{word}Perimeter": 0}
        if label := self._captions.get(("edge", edge, 0)):
            style["fontSize"] = font_size_of(label)
        parent = self._container_of(np.array([self._page.boxes[node].centre for node in edge[:2]]))
        ends = {"source": self._node_ids[edge[0]], "target": self._node_ids[edge[1]]}
        cell_id, geometry = self._cell(parent.id, label.text if label else "", style, look, edge="1", **ends)
        _place_along(geometry, route, label.centre if label else None)
        waypoints = SubElement(geometry, "Array", {"as": "points"})
        for bend in route[1:-1]:
            _point(waypoints, bend - parent.corner)
        for end in (0, 1):
            if (label := self._captions.get(("end", edge, end))) and label.text:
                _, geometry = self._cell(cell_id, label.text, _label_style(label, look), _PLAIN, vertex="1")
                _place_along(geometry, route, label.centre)

    def add_junction(self, centre: Array) -> None:
        self._vertex(
            self._container_of(centre), _corners(centre, np.full(2, 2 * DOT_RADIUS)), "", _DOT, _PLAIN
        )

    def _container_of(self, points: Array) -> _Parent:
        """The innermost cluster around all of them, or else the layer."""
        frames, points = self._frames[: len(self._containers)], points.reshape(-1, 1, 2)
        around = np.flatnonzero(((frames[:, 0] <= points) & (points <= frames[:, 1])).all(axis=(0, 2)))
        return self._containers[around[-1]] if len(around) else _Parent("1", np.zeros(2))

    def _vertex(
        self, parent: _Parent, corners: Array, text: str, style: Style, look: Look
    ) -> tuple[_Parent, Element]:
        cell_id, geometry = self._cell(parent.id, text, style, look, vertex="1")
        values = *(corners[0] - parent.corner), *(corners[1] - corners[0])
        geometry.attrib |= zip(("x", "y", "width", "height"), map(_spell, values), strict=True)
        return _Parent(cell_id, corners[0]), geometry

    def _cell(self, parent: str, text: str, style: Style, look: Look, **kind: str) -> tuple[str, Element]:
        """Returns its id and its geometry."""
        cell_id, text = str(len(self._root)), fit_for_xml(_text(look, text))
        style = {**style, **look.style, "html": int(look.is_html)}
        common = {
            "style": "".join(f"{key}={_spell(value)};" for key, value in style.items()),
            "parent": parent,
        }
        extras = {
            key: fit_for_xml(each) for key, each in (("link", look.link), ("tooltip", look.tooltip)) if each
        }
        if extras:
            wrapper = SubElement(self._root, "UserObject", {"id": cell_id, "label": text} | extras)
            cell = SubElement(wrapper, "mxCell", common | kind)
        else:
            cell = SubElement(self._root, "mxCell", {"id": cell_id, "value": text} | common | kind)
        return cell_id, SubElement(cell, "mxGeometry", {"as": "geometry"})


def _text(look: Look, default: str) -> str:
    return default if look.text is None else look.text


def _label_style(label: Caption, owner: Look) -> Style:
    font = {key: value for key, value in owner.style.items() if key.startswith("font")}
    return {**_LABEL, **_TEXT, "fontSize": font_size_of(label), **font}


def _corners(centre: Array, size: Array) -> Array:
    return np.array([centre - size / 2, centre + size / 2])


def _place_along(geometry: Element, route: Array, centre: Array | None) -> None:
    """Tie a label to the nearest point of its edge, which draw.io counts from -1 to 1."""
    geometry.set("relative", "1")
    if centre is None:
        return
    starts, ends = route[:-1], route[1:]
    nearest = np.clip(centre, np.minimum(starts, ends), np.maximum(starts, ends))
    at = np.linalg.norm(nearest - centre, axis=1).argmin()
    lengths = np.abs(ends - starts).sum(axis=1)
    distance = lengths[:at].sum() + np.abs(nearest[at] - starts[at]).sum()
    geometry.set("x", _spell(2 * distance / lengths.sum() - 1))
    _point(geometry, centre - nearest[at], "offset")


def _point(parent: Element, point: Array, role: str = "") -> None:
    SubElement(parent, "mxPoint", {"as": role} if role else {}, x=_spell(point[0]), y=_spell(point[1]))


def _spell(value: str | float) -> str:
    if isinstance(value, str):
        return re.sub("[;=]", "", fit_for_xml(value))
    return f"{round(value, 5) + 0:.10g}"
