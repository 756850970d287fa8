"""A written layout as a `Drawing`."""

from __future__ import annotations

import html
import re
from dataclasses import replace

import numpy as np

from bendmin_layout.model.captions import Caption
from bendmin_layout.model.drawing import Drawing, moved
from bendmin_layout.model.fields import read_only

from ..reading.diagram import Diagram
from .attributes import Written
from .splines import elbow


def as_drawing(written: Written) -> Drawing:
    """It lies where the graph has it, shows the graph's labels, and has a line for each invisible edge."""
    drawing, pos = moved(written.layout.as_drawing(), np.array(written.shift)), written.geometry.pos
    hidden = {key: read_only(elbow(pos[key[0]], pos[key[1]])) for key in written.diagram.structure.invisible}
    return replace(
        drawing,
        routes=type(drawing.routes)(drawing.routes | hidden),
        _captions=tuple(each._replace(text=_text(each, written.diagram)) for each in drawing._captions),
    )


def _text(caption: Caption, diagram: Diagram) -> str:
    """One line of plain text, in place of the name of the caption's owner."""

    def plain(label: str) -> str:
        decoded = diagram.graph.decode(label)
        if diagram.probes.is_html(label):
            return html.unescape(re.sub(r"<[^<>]*>", " ", decoded))
        return re.sub(r"\\[nlr]", " ", decoded)

    if caption.kind == "title":
        labels = [diagram.zones[caption.owner].subgraph["label"]]
    else:
        stack = diagram.labels.stacks[caption.kind, caption.owner, caption.end]
        labels = [each.owner[each.attribute] for each in stack]
    return " ".join(word for label in labels for word in plain(label).split())
