"""GraphML and GEXF, as their specifications allow and as yEd, Gephi and others write them."""

import pytest
from reading import cluster_texts, edge_texts, node_places, node_texts, read_text

pytestmark = pytest.mark.filterwarnings("error")


def graphml(body, keys="", edgedefault="directed"):
    return read_text(
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">'
        f'{keys}<graph edgedefault="{edgedefault}">{body}</graph></graphml>'
    )


def drawn_by_yed(body):
    return graphml(body, '<key id="g" for="node" yfiles.type="nodegraphics"/>')


def test_nested_graphs_are_clusters_and_keep_their_edges():
    graph = graphml(
        """<node id="user"/>
        <node id="site"><graph edgedefault="undirected"><node id="web"/>
          <node id="rack"><graph><node id="db"/><node id="disk"/>
            <edge source="db" target="disk"/></graph></node>
        </graph></node>
        <node id="spare"><graph/></node><edge source="user" target="web"/>"""
    )
    assert node_texts(graph) == ["user", "web", "db", "disk", "spare"]
    assert cluster_texts(graph) == {"site": ["web", "db", "disk"], "rack": ["db", "disk"]}
    assert edge_texts(graph) == ["db -- disk", "user -> web"]


def test_an_edge_ends_on_a_group_unless_it_comes_from_inside():
    group = '<node id="out"/><node id="team"><graph><node id="in"/></graph></node>'
    graph = graphml(group + '<edge source="out" target="team"/>')
    assert ([edge["lhead"] for edge in graph.edges()], graph["compound"]) == (["cluster_team"], "true")
    graph = graphml(group + '<edge source="in" target="team"/>')
    assert (edge_texts(graph), cluster_texts(graph)) == (["in -> team"], {"team": ["team", "in"]})


def test_ports_are_sides_or_fields():
    graph = graphml(
        """<node id="a"><port name="North"/></node><node id="a|b"><port name="in10"/><port name="in2"/></node>
        <edge source="a" sourceport="North" target="a|b" targetport="in10"/>
        <edge source="a" target="a|b" targetport="in2"/>"""
    )
    assert [(edge["tailport"], edge["headport"]) for edge in graph.edges()] == [("n", "in10"), ("", "in2")]
    assert node_texts(graph) == ["a", r"{a\|b|{<in2>in2|<in10>in10}}"]


def test_a_side_stays_one_beside_a_field():
    graph = graphml(
        """<node id="a"/><node id="z"/>
        <edge source="a" sourceport="out" target="z"/><edge source="z" target="a" targetport="North"/>"""
    )
    assert [edge["tailport"] + edge["headport"] for edge in graph.edges()] == ["out", "n"]
    assert node_texts(graph) == ["{a|{<out>out}}", "z"]


def test_defaults_and_odd_keys():
    keys = """<key id="k" for="all" attr.name="color"><default>red</default></key>
        <key id="l" for="node" attr.name="label" attr.type="string"><default/></key>
        <key id="shape" for="node"/><key id="v" for="node" attr.name="pos" attr.type="vector_float"/>
        <key id="w" for="edge" attr.name="weight" attr.type="double"/>"""
    graph = graphml(
        """<node id="a"><data key="shape">box</data><data key="v">0x1.8p+1, -2</data></node>
        <node id="b"><data key="k">blue</data></node>
        <edge source="a" target="b"><data key="w">NaN</data></edge>""",
        keys,
    )
    assert [(node["color"], node["shape"]) for node in graph.nodes()] == [("red", "box"), ("blue", "")]
    assert [(edge["color"], edge["weight"]) for edge in graph.edges()] == [("red", "")]
    assert (node_texts(graph), node_places(graph)) == (["a", "b"], {"a": (3, -2)})


@pytest.mark.parametrize(("usual", "other"), [("directed", "false"), ("undirected", "true")])
def test_mixed_directions(usual, other):
    graph = graphml(
        f'<edge source="a" target="b"/><edge source="a" target="b" directed="{other}"/>', "", usual
    )
    assert sorted(edge_texts(graph)) == ["a -- b", "a -> b"]


def test_a_label_comes_before_a_name():
    graph = graphml(
        """<node id="0"><data key="n">Nan</data></node>
        <node id="1"><data key="n">hidden</data><data key="l">shown</data></node>""",
        '<key id="n" for="node" attr.name="name"/><key id="l" for="node" attr.name="Label"/>',
    )
    assert node_texts(graph) == ["Nan", "shown"]


def test_yed_labels_places_and_arrows():
    graph = drawn_by_yed(
        """<node id="n0"><data key="g"><y:GenericNode><y:Geometry x="0" y="10" width="144" height="36"/>
          <y:NodeLabel hasText="false"/><y:NodeLabel>Till<y:LabelModel/>
          </y:NodeLabel></y:GenericNode></data></node>
        <node id="n1"><data key="g"><y:SVGNode><y:NodeLabel hasText="false"/></y:SVGNode></data></node>
        <node id="n2"><data key="g"><y:ShapeNode><y:NodeLabel>&lt;html>&lt;b>A&lt;/b>&lt;br>B</y:NodeLabel>
          </y:ShapeNode></data></node>
        <edge source="n0" target="n2"><data key="e"><y:ArcEdge><y:Arrows source="none" target="none"/>
          <y:EdgeLabel>pays</y:EdgeLabel></y:ArcEdge></data></edge>"""
    )
    assert (node_texts(graph), edge_texts(graph)) == (["Till", "", r"A\nB"], [r"Till -- A\nB: pays"])
    assert (node_places(graph), next(graph.nodes())["width"]) == ({"Till": (72, -28)}, "2")


@pytest.mark.parametrize(("kind", "active", "title"), [("group", 0, "Open"), ("folder", 1, "Closed")])
def test_yed_groups(kind, active, title):
    states = "".join(f"<y:GroupNode><y:NodeLabel>{t}</y:NodeLabel></y:GroupNode>" for t in ("Open", "Closed"))
    graph = drawn_by_yed(
        f"""<node id="n0" yfiles.foldertype="{kind}"><data key="g"><y:ProxyAutoBoundsNode>
        <y:Realizers active="{active}">{states}</y:Realizers></y:ProxyAutoBoundsNode></data>
        <graph id="n0:"><node id="n0::n0"/></graph></node>"""
    )
    assert cluster_texts(graph) == {title: ["n0::n0"]}


def test_a_small_entity_is_expanded():
    text = '<!DOCTYPE graphml [<!ENTITY co "A &amp; B">]><graphml><graph><node id="&co;"/></graph></graphml>'
    assert node_texts(read_text(text)) == ["A & B"]


@pytest.mark.parametrize("declaration", ["", '<?xml version="1.0" encoding="UTF-8"?>\n'])
@pytest.mark.parametrize("name", ["input", "a.gexf", "a.xml"])
def test_gexf(declaration, name):
    text = """<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz">
      <graph defaultedgetype="directed">
        <attributes class="node">
          <attribute id="0" title="shape"><default>box</default></attribute></attributes>
        <nodes>
          <node id="1" label="Oslo"><viz:position x="10.7" y="59.9" z="0"/></node>
          <node id="2" label="Italy"><nodes><node id="3" label="Rome"/></nodes></node>
          <node id="4" label="Pisa" pid="2"><attvalues><attvalue for="0" value="star"/></attvalues></node>
        </nodes>
        <edges><edge source="1" target="3" label="air"/><edge source="3" target="4" type="undirected"/>
          <edge source="4" target="1" type="mutual"/></edges></graph></gexf>"""
    graph = read_text(declaration + text, name)
    assert edge_texts(graph) == ["Oslo -> Rome: air", "Rome -- Pisa", "Pisa <-> Oslo"]
    assert (cluster_texts(graph), node_places(graph)) == ({"Italy": ["Rome", "Pisa"]}, {"Oslo": (10.7, 59.9)})
    assert [node["shape"] for node in graph.nodes()] == ["box", "box", "star"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("<graphml><graph><hyperedge><endpoint/></hyperedge></graph></graphml>", 'has no "node"'),
        ('<graphml><graph><edge id="e" source="a"/></graph></graphml>', '<edge id="e" .* has no "target"'),
        ('<gexf><graph><node id="a" pid="b"/><node id="b" pid="a"/></graph></gexf>', "lies in itself"),
        ('<gexf><graph><node id="a" pid="b"/></graph></gexf>', "'b' of 'a' is not among the nodes"),
    ],
)
def test_bad_xml_is_explained(text, message):
    with pytest.raises(ValueError, match=message):
        read_text(text)
