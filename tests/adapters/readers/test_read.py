"""The command line's readers, on files as people save them."""

import codecs
import json

import networkx as nx
import pytest

from bendmin_layout.adapters.readers.limits import MAX_BYTES
from bendmin_layout.adapters.readers.source import Source, read_graphs
from bendmin_layout.model.graph import MAX_EDGES

EDGES = [("Bern", "Zürich"), ("Genève", "Bern"), ("Zürich", "Genève")]
NODES = [tail for tail, _ in EDGES]


def rows(template):
    return "".join(template.format(*edge) + "\n" for edge in EDGES)


SAMPLES = {
    "gv": "digraph {\n" + rows("{} -> {};") + "}\n",
    "graphml": '<?xml version="1.0"?>\n<graphml><graph edgedefault="directed">\n'
    + rows('<edge source="{}" target="{}"/>')
    + "</graph></graphml>\n",
    "gml": "graph [ directed 1\n"
    + rows('node [ id "{}" ]')
    + rows('edge [ source "{}" target "{}" ]')
    + "]\n",
    "json": json.dumps(
        {
            "directed": True,
            "nodes": [{"id": node} for node in NODES],
            "edges": [{"source": tail, "target": head} for tail, head in EDGES],
        },
        ensure_ascii=False,
        indent=1,
    ),
    "csv": "source,target\n" + rows("{},{}"),
    "edgelist": rows("{} {} {{'weight': 1, 'color': 'red'}}"),
}


@pytest.fixture
def read(tmp_path):
    def read(content, name="input", **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return [graph.agraph for graph in read_graphs(Source(path, **{"directed": True, **options}))]

    return read


def edges_of(graphs):
    (graph,) = graphs
    return sorted((str(tail), str(head)) for tail, head in graph.edges())


def values_of(attribute, graphs):
    return [edge.attr[attribute] for edge in graphs[0].edges()]


@pytest.mark.parametrize("extension", SAMPLES)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_every_format_in_every_unicode_encoding(read, extension, encoding):
    assert edges_of(read(SAMPLES[extension].encode(encoding), f"input.{extension}")) == EDGES
    assert edges_of(read(SAMPLES[extension].replace("\n", "\r\n").encode(encoding))) == EDGES


@pytest.mark.parametrize("extension", SAMPLES)
def test_windows_1252_is_read_with_a_warning(read, extension):
    with pytest.warns(UserWarning, match="Windows-1252"):
        assert edges_of(read(SAMPLES[extension].encode("cp1252"))) == EDGES


@pytest.mark.filterwarnings("error")
def test_a_declared_or_named_encoding_is_used(read):
    assert edges_of(read(SAMPLES["csv"].encode("mac-roman"), encoding="mac-roman")) == EDGES
    assert edges_of(read(SAMPLES["graphml"].replace("?>", ' encoding="cp850"?>').encode("cp850"))) == EDGES
    for encoding in ("latin-1", "utf-8"):
        assert edges_of(read(SAMPLES["gv"].replace("{", "{ charset=latin1").encode(encoding))) == EDGES


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "text",
    [
        rows("{},{}"),
        rows("{}\t{}"),
        rows("  {}   {}  # a note"),
        rows("{} -> {}"),
        rows('"{}" , "{}",,'),
        rows("{};{};1,5"),
        "sep=;\nFrom;To\n" + rows("{};{}\n;\n"),
        "Rail links, 2024\n\nkm,Target,Source\n" + rows("12,{1},{0}"),
        "# made by hand\ncity,neighbour\n" + rows("{},{}").replace("Zürich", "Zu\u0308rich", 1),
        rows("source,target\n{},{}"),
    ],
)
def test_edge_lists_as_people_write_them(read, text):
    assert edges_of(read(text, header=True if "city" in text else None)) == EDGES


def test_guesses_about_an_edge_list_are_told(read):
    with pytest.warns(UserWarning, match="line 1 is skipped as a title"):
        assert edges_of(read("Rail links\n" + rows("{},{}"))) == EDGES
    with pytest.warns(UserWarning, match="line 1 is drawn as the edge 'city' to 'neighbour'.*--header"):
        assert len(edges_of(read("city,neighbour\n" + rows("{},{}")))) == 4
    with pytest.warns(UserWarning, match="from 'city' to 'neighbour'"):
        assert edges_of(read("city,neighbour,km\n" + rows("{},{},12"))) == EDGES
    with pytest.warns(UserWarning, match="line 4: only one node"):
        assert "Chur" in read(rows("{},{}") + "Chur,\n")[0]


def test_source_and_target_may_be_nodes(read):
    assert len(edges_of(read("source target\nsource a\na target\n"))) == 3
    assert len(edges_of(read(SAMPLES["csv"], header=False))) == 4


def test_further_cells_become_attributes(read):
    assert values_of("label", read('source,target,Label\na,b,"x, y"\n')) == ["x, y"]
    assert values_of("label", read("a b calls\n")) == ["calls"]
    assert values_of("weight", read("a b {'weight': np.float64(0.5)}\n")) == ["0.5"]


def test_what_networkx_writes(read):
    G = nx.MultiDiGraph(
        [("a", "b", {"label": "<b>"}), ("a", "b", {"label": "é"}), ("b", "b", {"label": "x"})]
    )
    for generate in (nx.generate_graphml, nx.generate_gml, nx.generate_edgelist):
        graphs = read("\n".join(generate(G)))
        assert edges_of(graphs) == list(G.edges())
        assert values_of("label", graphs) == ["<b>", "é", "x"]


def test_d3_links_count_the_nodes(read):
    data = {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]}
    assert edges_of(read(json.dumps(data), directed=False)) == [("a", "b")]


def test_several_dot_graphs(read):
    text = '/* } */ graph a { x [label="}\\""] };\n// {\ndigraph b { y [label=<<b>"}</b>>] }\n# the end\n'
    assert [graph.name for graph in read(text, directed=False)] == ["a", "b"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (codecs.BOM_UTF8 + b" \r\n", "empty"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "binary"),
        (bytes(1000), "binary"),
        ("é,è\nà,".encode() + b"\xe9\n", "line 2: a byte is not UTF-8"),
        ("graph { a }\n\ngraph {\n a -> b }", "syntax error in line 4"),
        ("digrph {\n a -> b\n}", "syntax error in line 1"),
        ('graph {\n a [label="open] }', "syntax error in line 2"),
        ("\n<?xml version='1.0'?>\n<graphml>\n<graph></graphml>", "syntax error in line 4"),
        ("<?xml version='1.0'?><svg/>", "no GraphML graph"),
        ("graph [\n node [ id ] ? ]", "syntax error in line 2"),
        ("graph [ node 1 ]", "not valid GML"),
        ('{"nodes": [],\n "edges": [,]}', "syntax error in line 2"),
        ('{"nodes": [],\n// none\n"edges": []}', "line 2: JSON has no comments"),
        ('{"nodes": [], "edges": [],}', "comma"),
        ('{"nodes": [], "edges": []}\n```', "Markdown"),
        ('{"a": 1}', '"nodes"'),
        ('{"nodes": [{"id": "a"}], "edges": [{"source": "a", "target": "b"}]}', "'b', which is not among"),
        ("a b\nb c\nNew York c\n", "line 3: 3 cells where 2"),
        ('a,b\n"b,c\nc,a\n', "line 2: a quoted cell"),
        ("source,target\n", "no edges"),
    ],
)
def test_bad_input_is_explained(read, content, message):
    with pytest.raises(ValueError, match=message):
        read(content)


def test_limits(read, tmp_path):
    with pytest.raises(ValueError, match="too large"):
        read("<graphml>" + "<edge >" * (MAX_EDGES + 1))
    with pytest.raises(ValueError, match="too large"):
        read("a,b\n" * (MAX_EDGES + 100))
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    with pytest.raises(ValueError, match="64 MiB"):
        read_graphs(Source(tmp_path / "huge"))


def test_tuples_as_nodes_and_the_index_of_pandas(read):
    text = "\n".join(nx.generate_edgelist(nx.grid_2d_graph(1, 3)))
    assert edges_of(read(text)) == [("(0, 0)", "(0, 1)"), ("(0, 1)", "(0, 2)")]
    assert edges_of(read(",u,v\n0,a,b\n1,b,c\n")) == [("a", "b"), ("b", "c")]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("g.net", "\n".join(nx.generate_pajek(nx.path_graph(3))), "Pajek"),
        ("g.csv", ",a,b\na,0,1\nb,1,0\n", "adjacency matrix"),
        ("g.adjlist", "0 1 2 3\n1\n2\n3\n", "adjacency list"),
    ],
)
def test_other_tables_are_not_taken_for_edge_lists(read, name, text, message):
    with pytest.raises(ValueError, match=message):
        read(text, name)
