"""GraphML's hyperedges become nets."""

import pytest
from reading import edge_texts, read_text

pytestmark = pytest.mark.filterwarnings("error")


def hyperedge(ends, inner="", id=""):
    """An end is a node, and perhaps its type and its port."""
    words = (zip(("node", "type", "port"), end.split(":"), strict=False) for end in ends.split())
    endpoints = ("<endpoint " + " ".join(f'{name}="{word}"' for name, word in end) + "/>" for end in words)
    return f'<hyperedge id="{id}">{inner}{"".join(endpoints)}</hyperedge>'


def read(*parts):
    keys = '<key id="color" for="hyperedge"><default>red</default></key>'
    return read_text(f"<graphml>{keys}<graph>{''.join(parts)}</graph></graphml>")


@pytest.mark.parametrize(
    ("ends", "edges"),
    [
        ("a b c a", ["a -- b", "a -- c"]),
        ("b:in a:out c:in", ["a -> b", "a -> c"]),
        ("a:out b:out c:in d", ["b -> c", "a -- d", "a -> c"]),
        ("a:in b:in", ["a <-> b"]),
        ("a:out b:out c:out", ["a -- b", "a -- c"]),
    ],
)
def test_arrowheads_stand_at_the_ends_that_go_in(ends, edges):
    assert edge_texts(read(hyperedge(ends))) == edges


def test_each_hyperedge_is_a_net_of_its_own_with_one_label():
    label = '<data key="label">bus</data>'
    plain = '<edge source="a" target="b"><data key="net">h</data></edge>'
    graph = read(plain, hyperedge("a b c", label, "h"), hyperedge("a b", id="g"), hyperedge("b c"))
    edges = graph.edges_as_written()
    assert [edge["net"] for edge in edges] == ["h", "hyperedge 1", "hyperedge 1", "g", "hyperedge 2"]
    assert [edge["label"] for edge in edges] == ["", "bus", "", "", ""]
    assert [edge["color"] for edge in edges] == [""] + ["red"] * 4


def test_endpoints_keep_their_ports():
    graph = read(hyperedge("a:out:Q b:in:D b:in:west"))
    edges = graph.edges_as_written()
    assert [(edge["tailport"], edge["headport"]) for edge in edges] == [("Q", "D"), ("Q", "w")]


def test_odd_hyperedges_are_named():
    with pytest.warns(UserWarning, match="'lone' joins fewer than two"):
        assert edge_texts(read(hyperedge("a", id="lone"), hyperedge("a b"))) == ["a -- b"]
    with pytest.raises(ValueError, match="in, out or undir, not 'up'"):
        read(hyperedge("a:up b"))
