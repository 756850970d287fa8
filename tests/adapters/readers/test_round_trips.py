"""What a writer saves comes back whole, and mangled bytes give a graph or a clear error."""

import csv
import io
import json
import warnings
from collections import Counter
from contextlib import suppress

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from reading import edge_texts, node_texts, read_text

from bendmin_layout.adapters.graphviz.export import export
from bendmin_layout.adapters.readers.bad_input import BadInput


def node_link(G):
    nodes = [{"id": node} for node in G]
    links = [{"source": u, "target": v, **data} for u, v, data in G.edges(data=True)]
    return json.dumps({"directed": True, "nodes": nodes, "links": links}, indent=1)


def table(G):
    file = io.StringIO()
    rows = [(u, v, "Directed", label) for u, v, label in G.edges(data="label")]
    csv.writer(file, quoting=csv.QUOTE_ALL).writerows([("Source", "Target", "Type", "Label"), *rows])
    return file.getvalue()


WRITERS = {
    "graphml": lambda G: "\n".join(nx.generate_graphml(G)),
    "gexf": lambda G: "\n".join(nx.generate_gexf(G)),
    "gml": lambda G: "\n".join(nx.generate_gml(G)),
    "json": node_link,
    "csv": table,
    "sif": lambda G: "\n".join(f"{u}\t{label}\t{v}" for u, v, label in G.edges(data="label")),
}
TEXTS = st.text("ab1é字 &<>\"'\\;,#[]{}-", max_size=5).map(lambda text: f"x{text}".strip())


@pytest.mark.parametrize("format", WRITERS)
@settings(max_examples=40)
@given(names=st.lists(TEXTS, min_size=1, max_size=4, unique=True), data=st.data())
def test_what_is_saved_comes_back(format, names, data):
    ends = st.sampled_from(names)
    G = nx.MultiDiGraph()
    for u, v, label in data.draw(st.lists(st.tuples(ends, ends, TEXTS), min_size=1, max_size=6)):
        G.add_edge(u, v, label=label)
    graph, (original, _) = read_text(WRITERS[format](G), f"a.{format}", directed=True), export(G)
    assert Counter(edge_texts(graph)) == Counter(edge_texts(original))
    assert sorted(node_texts(graph)) == sorted(node_texts(original))


SOUND = nx.MultiDiGraph([("ab", "cd", {"label": "x"}), ("cd", "ef", {"label": "y"})])
SAVED = {format: write(SOUND) for format, write in WRITERS.items()}
SAVED["txt"] = "ab -> cd: x\ncd -> ef: y\n"
SCRAPS = st.sampled_from([*'"<>[]{}\n,:&#', "->", "null", "1", "NaN", "[]"]).map(str.encode)


@pytest.mark.parametrize("format", SAVED)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_any_encoding_line_end_and_case(format, encoding, line_end):
    text = SAVED[format].replace("\r", "").replace("\n", line_end)
    expected = ["ab -> cd: x", "cd -> ef: y"]
    assert edge_texts(read_text(text.encode(encoding), f"a.{format}", directed=True)) == expected
    shouted = read_text(
        text.upper().replace("TRUE", "true").encode(encoding), f"A.{format.upper()}", directed=True
    )
    assert edge_texts(shouted) == [edge.upper() for edge in expected]


@pytest.mark.parametrize("format", SAVED)
@settings(max_examples=100)
@given(data=st.data(), has_extension=st.booleans())
def test_mangled_bytes(format, data, has_extension):
    content = SAVED[format].encode()
    for _ in range(data.draw(st.integers(1, 3))):
        start = data.draw(st.integers(0, len(content)))
        end = start + data.draw(st.integers(0, 12))
        content = content[:start] + data.draw(SCRAPS | st.binary(max_size=2)) + content[end:]
    with warnings.catch_warnings(), suppress(BadInput):
        warnings.simplefilter("ignore", UserWarning)
        graph = read_text(content, f"a.{format}" if has_extension else "a")
        assert graph.parse(graph.to_dot()).agraph.number_of_edges() == len(edge_texts(graph))
