"""Read back what Graphviz draws for a graph that is laid out. A box is its low and its high corner."""

import json
from itertools import combinations, pairwise

import numpy as np
import pygraphviz

from bendmin_layout.adapters import graphviz


def laid_out(dot, **options):
    A = pygraphviz.AGraph(string=dot)
    graphviz.layout(A, **{"time_limit": 0} | options)
    return A


def point(text):
    return np.array(text.split(",")[-2:], dtype=float)


def line_of(edge):
    return np.array([point(word) for word in edge.attr["pos"].split() if word[0] not in "se"])


def tips_of(edge):
    return {word[0]: point(word) for word in edge.attr["pos"].split() if word[0] in "se"}


def ends_of(edge):
    """Where the edge meets its tail and its head."""
    tips, line = tips_of(edge), line_of(edge)
    return tips.get("s", line[0]), tips.get("e", line[-1])


def sides_of(edge):
    """Those of its tail and of its head."""
    line = line_of(edge)
    names = {(0, 1): "n", (1, 0): "e", (0, -1): "s", (-1, 0): "w"}
    return "".join(names[tuple(np.sign(step.round(2)))] for step in (line[3] - line[0], line[-4] - line[-1]))


def centre_of(A, name):
    return point(A.get_node(name).attr["pos"])


def drawn(A, prog="nop2"):
    return json.loads(pygraphviz.AGraph(string=A.to_string()).draw(format="json", prog=prog))


def named(picture, name):
    return next(item for item in picture["objects"] if item["name"] == name)


def box_of(item):
    """Of a node or a cluster in a picture."""
    if "bb" in item:
        return np.array(item["bb"].split(","), dtype=float).reshape(2, 2)
    half = 36 * np.array([item["width"], item["height"]], dtype=float)
    return np.array([point(item["pos"]) - half, point(item["pos"]) + half])


def widened(box, by):
    return box + np.array([[-by], [by]])


def overlap(first, second):
    return bool((first[0] < second[1] - 0.1).all() and (second[0] < first[1] - 0.1).all())


def holds(outer, inner):
    return bool((outer[0] <= inner[0] + 0.1).all() and (inner[1] <= outer[1] + 0.1).all())


def text_boxes(item, keys=("_ldraw_", "_hldraw_", "_tldraw_")):
    """The text and the box of each line."""
    found, size = [], 14
    for op in (op for key in keys for op in item.get(key, ())):
        size = op.get("size", size)
        if op["op"] == "T":
            x, y = op["pt"][0] - op["width"] * "lcr".index(op["align"]) / 2, op["pt"][1]
            found.append((op["text"], np.array([(x, y), (x + op["width"], y + 0.7 * size)])))
    return found


def arrow_boxes(edge):
    boxes = []
    for key in ("_tdraw_", "_hdraw_"):
        corners = []
        for op in edge.get(key, ()):
            corners += op.get("points", [])
            if "rect" in op:
                centre, radii = np.reshape(op["rect"], (2, 2))
                corners += [centre - radii, centre + radii]
        if corners:
            boxes.append(np.array([np.min(corners, axis=0), np.max(corners, axis=0)]))
    return boxes


def segment_boxes(edge):
    lines = [op["points"] for op in edge.get("_draw_", ()) if op["op"] == "b"]
    return [
        np.array([np.minimum(p, q) - 0.5, np.maximum(p, q) + 0.5]) for ps in lines for p, q in pairwise(ps)
    ]


def assert_text_is_clear(picture, count):
    """The picture has `count` lines of text, and none touches another, an edge, or a node but its own."""
    edges, nodes = picture.get("edges", []), picture["objects"][picture["_subgraph_cnt"] :]
    texts = [(item, *line) for item in (*picture["objects"], *edges) for line in text_boxes(item)]
    assert len(texts) == count
    for (_, text, box), (_, other, other_box) in combinations(texts, 2):
        assert not overlap(box, other_box), (text, other)
    strokes = [box for edge in edges for box in (*segment_boxes(edge), *arrow_boxes(edge))]
    for owner, text, box in texts:
        assert not any(overlap(box, stroke) for stroke in strokes), text
        assert not any(overlap(box, box_of(node)) for node in nodes if node is not owner), text
