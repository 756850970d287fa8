"""Nothing that a graph asks for vanishes in silence."""

import re
import warnings
from pathlib import Path

import networkx as nx
import pytest
from pictures import laid_out

from bendmin_layout.adapters import graphviz
from bendmin_layout.adapters.graphviz.notices import IGNORED, OF_THE_WHOLE

MANUAL = Path(__file__).parents[3] / "docs" / "graphviz.md"


def warnings_of(work, *arguments, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        work(*arguments, **options)
    return [str(each.message) for each in caught]


def test_one_warning_names_all_that_is_lost_and_all_else_is_kept():
    dot = """digraph {
        ratio=expand; owner=me; subgraph row { rank=same; c; d }
        b [label=<<b>B</b>>, group=g]; a:pin -> b [key=first, weight=3]; b -> c -> d -> a
    }"""
    with pytest.warns(UserWarning, match="ignores") as caught:
        A = laid_out(dot)
    assert [str(each.message) for each in caught] == [
        "node 'a' has no port 'pin'; the orthogonal layout ignores ratio; "
        "to follow rank, weight, group, use --flow or flow=True"
    ]
    assert (A.graph_attr["owner"], A.get_edge("a", "b", "first").attr["weight"]) == ("me", "3")
    assert A.get_subgraph("row").nodes() == ["c", "d"]
    assert "label=<<b>B</b>>" in A.to_string()


@pytest.mark.parametrize(
    ("statements", "attribute"),
    [
        ("{rank=sink; a}", "rank"),
        ("ranksep=2", "ranksep"),
        ("a -> b [weight=2]", "weight"),
        ("a [group=g]", "group"),
        ("ordering=out; a -> {b c}", "ordering"),
        ("a -> b [minlen=2]", "minlen"),
        ("rankdir=LR; a -> {b c d e}", "rankdir"),
    ],
)
def test_what_needs_the_flow_names_the_flag_unless_the_caller_decided(statements, attribute):
    dot = f"digraph {{ {statements} }}"
    assert warnings_of(laid_out, dot) == [f"to follow {attribute}, use --flow or flow=True"]
    assert warnings_of(laid_out, dot, flow=True) == warnings_of(laid_out, dot, flow=False) == []


def test_places_name_the_flag_unless_they_are_an_old_layout():
    assert warnings_of(laid_out, 'graph { a [pos="1,2"] }') == ["to follow pos, use --sketch or sketch=True"]
    assert warnings_of(graphviz.layout, laid_out("graph { splines=ortho; a -- b }")) == []


def test_a_graph_that_loses_nothing_gets_no_warning():
    assert warnings_of(laid_out, "digraph { rankdir=LR; overlap=false; a -> b -> c [weight=1] }") == []
    assert warnings_of(graphviz.to_agraph, nx.Graph([(1, 2, {"weight": 7})])) == []


@pytest.mark.parametrize("attribute", OF_THE_WHOLE)
def test_what_a_cluster_cannot_have_for_itself_is_named(attribute):
    own = f"digraph {{ subgraph cluster_k {{ {attribute}=1; a }} }}"
    assert warnings_of(laid_out, own) == [f"the orthogonal layout ignores the {attribute} of a subgraph"]
    assert warnings_of(laid_out, f"digraph {{ {attribute}=1; subgraph cluster_k {{ a }} }}", flow=True) == []


@pytest.mark.parametrize("function", [graphviz.layout, graphviz.render, graphviz.to_agraph])
def test_a_keyword_of_the_library_points_to_its_attribute(function):
    with pytest.raises(TypeError, match=r"no argument 'direction': pass flow=True, .* rankdir"):
        function(nx.path_graph(2), direction="down")


def test_a_flood_of_losses_is_cut_short():
    (message,) = warnings_of(laid_out, "graph {" + " ".join(f"a:p{i} -- b{i}" for i in range(9)) + "}")
    assert message.endswith("no port 'p4'; and 4 more of the kind")


def test_the_manual_lists_the_attributes_that_are_ignored():
    section = MANUAL.read_text().partition("### Named in the warning")[2].partition("\n#")[0]
    listed = re.findall(r"`(\w+)`", " ".join(re.findall(r"(?m)^\|([^|]*)", section)))
    assert set(listed) == {name for names in IGNORED.values() for name in names}
