"""Edge lists with directions, SIF, and the formats that must not pass for an edge list."""

import pytest
from reading import edge_texts, node_texts, read_text

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("Source,Target,Type\na,b,Directed\nb,c,undirected\nc,a,Mutual", ["a -> b", "b -- c", "c <-> a"]),
        ("source,target,type\na,b,friend", ["a -- b"]),
        ("a -> b\nb <- c\nc -- d\nd <-> a", ["a -> b", "c -> b", "c -- d", "d <-> a"]),
        ("a->b\nb ->c\nc-> d", ["a -> b", "b -> c", "c -> d"]),
        ("a -> b -> c;\nc -> a;", ["a -> b", "b -> c", "c -> a"]),
        ("New York -> Boston\nBoston -> Las Vegas", ["New York -> Boston", "Boston -> Las Vegas"]),
        ("a -> b calls\nb -> a 1.5\nb -> c: is part of", ["a -> b: calls", "b -> a", "b -> c: is part of"]),
        ("Room 1 -> Room 2\nHall -> Room 1 2.5", ["Room 1 -> Room 2", "Hall -> Room 1"]),
        ("a -> b,x\nb -> c,y", ["a -> b: x", "b -> c: y"]),
        ("source -> target\ntarget -> b", ["source -> target", "target -> b"]),
        ("source target\na -> b", ["a -> b"]),
        ("source,way,target\na,->,b", ["a -- b"]),
        ("source,target,note,label\na,b,--,x", ["a -- b: x"]),
        ("p->x q->y\nq->y p->x", ["p->x -- q->y", "q->y -- p->x"]),
        ("a,b,x -> y\nb,c,->", ["a -- b: x -> y", "b -- c: ->"]),
        ("0 1 1\n1 2 1\n2 0 1", ["0 -- 1", "1 -- 2", "2 -- 0"]),
        ("#\na b\nb c", ["a -- b", "b -- c"]),
    ],
)
def test_directions_in_edge_lists(text, edges):
    assert edge_texts(read_text(text)) == edges


def test_doubts_about_a_row_are_told():
    with pytest.warns(UserWarning, match="line 1: the edge ends at 'Las'"):
        read_text("Boston -> Las Vegas")
    with pytest.warns(UserWarning, match="--from sif"):
        read_text("a knows b\nb likes c", header=False)


def test_sif():
    graph = read_text("big one\tbinds\tb\tc\nalone\n", "a.SIF")
    assert edge_texts(graph) == ["big one -- b: binds", "big one -- c: binds"]
    assert "alone" in node_texts(graph)
    assert edge_texts(read_text("a pp b c\nb pd c")) == ["a -- b: pp", "a -- c: pp", "b -- c: pd"]
    with pytest.raises(ValueError, match="line 2: a row of SIF"):
        read_text("a x b\na b", format="sif")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n2 3", "Matrix Market"),
        ("1 First\n2 Second node\n#\n1 2 label", "TGF"),
        ('<?xml version="1.0"?><mxfile><diagram/></mxfile>', "draw.io"),
        ("<mxGraphModel><root/></mxGraphModel>", "draw.io"),
        ('<graph label="x" xmlns="http://www.cs.rpi.edu/XGMML"/>', "XGMML"),
        ("0 1 1\n1 0 0\n1 0 0", "adjacency matrix"),
        ("0.0e+00,2.5e+00,0.0e+00\n0.0e+00,0.0e+00,1.0e+00\n0.0e+00,0.0e+00,0.0e+00", "adjacency matrix"),
        ("a,b,c\n0,1,0\n0,0,1\n0,0,0", "adjacency matrix"),
        ("0,1,2\n0,1,0\n0,0,1\n0,0,0", "adjacency matrix"),
        ('"a" "b"\n"a" 0 1\n"b" 1 0', "adjacency matrix"),
        ("node;a;b\na;0;1\nb;1;0", "adjacency matrix"),
        ("#save.py\n# GMT Mon\n# \n0 1 2\n1 2\n2", "adjacency list"),
        ("c made up\np edge 2 1\ne 1 2", "DIMACS"),
        ("nodedef>name VARCHAR\na\nedgedef>node1,node2", "GDF"),
        ("dl n=2\nformat=edgelist1\ndata:\n1 2", "UCINET"),
        ("graph TD\n a --> b{ok}", "Mermaid"),
        ("@startuml\na -> b\n@enduml", "PlantUML"),
    ],
)
@pytest.mark.parametrize("file", ["input", "input.txt"])
def test_other_formats_are_refused_by_name(text, name, file):
    with pytest.raises(ValueError, match=name):
        read_text(text, file)


def test_the_user_may_insist_on_an_edge_list():
    assert len(edge_texts(read_text("0 1 1\n1 0 0\n1 0 0", "a.mtx", format="edges"))) == 3


@pytest.mark.parametrize(
    ("text", "file", "other", "edges"),
    [
        ("4 5 6\n5 6 4\n6 4 5", "input", "adjacency matrix", ["4 -- 5", "5 -- 6", "6 -- 4"]),
        ("0 1 5\n1 0 3\n2 1 0", "input", "adjacency matrix", ["0 -- 1", "1 -- 0", "2 -- 1"]),
        ("Id,Label\nId,x", "a.csv", "table of nodes", ["Id -- Label", "Id -- x"]),
        ("1 2\n2 3\n3 4\n#\n1 3", "input", "TGF", ["1 -- 2", "2 -- 3", "3 -- 4", "1 -- 3"]),
        ("1 2 0.5\n2 3 7", "a.mtx", "Matrix Market", ["1 -- 2", "2 -- 3"]),
        ("a -> b", "a.d2", "D2", ["a -> b"]),
    ],
)
def test_a_file_that_can_be_both_is_an_edge_list(text, file, other, edges):
    with pytest.warns(UserWarning, match=f"read as an edge list; if it is an? {other}"):
        assert edge_texts(read_text(text, file)) == edges


def test_a_header_with_the_ends_leaves_no_doubt():
    assert len(edge_texts(read_text("source,target,weight\n0,1,1\n1,0,1\n1,1,0"))) == 3


def test_the_content_counts_for_more_than_a_foreign_extension():
    assert edge_texts(read_text("/* x */ digraph { a -> b }", "a.dl")) == ["a -> b"]
    with pytest.raises(ValueError, match="METIS"):
        read_text("3 2\n2\n1 3\n2", "a.metis")
    with pytest.raises(ValueError, match="compressed"):
        read_text(b"\x1f\x8b\x08\x00\x01", "a.gz")


@pytest.mark.parametrize("separator", ",;\t")
def test_under_a_header_a_row_with_all_its_cells_is_an_edge(separator):
    text = (
        '# a, b\nfrom,to,km\n// host,x,\n# a remark\n# from,to,km\n% half,y,2\n# so, "what\n# note,,\nx,y,1'
    )
    with pytest.warns(UserWarning, match="line 3 and 1 more: a row with all its cells"):
        graph = read_text(text.replace(",", separator))
    assert edge_texts(graph) == ["// host -- x", "% half -- y", "x -- y"]


def test_between_spaces_a_mark_that_stands_alone_starts_a_comment():
    with pytest.warns(UserWarning, match="line 4: a row with all its cells"):
        assert edge_texts(read_text("from to\n% note\n// note\n//host x\n#\nx y")) == [
            "//host -- x",
            "x -- y",
        ]


def test_without_a_header_a_comment_that_looks_like_an_edge_is_named():
    with pytest.warns(UserWarning, match="line 2: skipped as a comment"):
        assert edge_texts(read_text("a,b\n//host,b\n# made by me, today\nb,c")) == ["a -- b", "b -- c"]


def test_nothing_inside_quotes_is_a_comment_or_a_blank_row():
    graph = read_text(
        'from,to,note\na,b,"one two\n\n# three\nfour five\nsix seven\n// eight"\nb,c,"x\n% y"\n'
    )
    notes = ["one two\n\n# three\nfour five\nsix seven\n// eight", "x\n% y"]
    assert [edge["note"] for edge in graph.edges()] == notes
    assert edge_texts(read_text('from,to,n\na,b,"x\n# y"\nb,c,"p q\nr s\nt u\nv w\nx y"')) == [
        "a -- b",
        "b -- c",
    ]
