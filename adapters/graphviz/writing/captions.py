"""The texts that the `Drawing` itself shows, in a notebook and in `draw`."""

from __future__ import annotations

import html
import re
from dataclasses import replace

from bendmin_layout import Drawing
from bendmin_layout.model.captions import Caption

from ..native.probes import Probes
from ..reading.diagram import Diagram


def with_own_texts(drawing: Drawing, diagram: Diagram, probes: Probes) -> Drawing:
    """The graph's labels, as one line of plain text each, in place of the names of their owners."""

    def plain(label: str) -> str:
        decoded = diagram.graph.decode(label)
        if probes.is_html(label):
            return html.unescape(re.sub(r"<[^<>]*>", " ", decoded))
        return re.sub(r"\\[nlr]", " ", decoded)

    def text(caption: Caption) -> str:
        if caption.kind == "title":
            labels = [diagram.zones[caption.owner].subgraph["label"]]
        else:
            labels = [each.owner[each.attribute] for each in diagram.labels.in_room(caption, drawing)]
        return " ".join(word for label in labels for word in plain(label).split())

    return replace(drawing, _captions=tuple(each._replace(text=text(each)) for each in drawing._captions))
