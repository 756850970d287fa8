"""Input past a limit is refused by that limit's name, before the graph is built."""

import json

import pygraphviz
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from reading import read_text

from bendmin_layout.adapters.readers import limits
from bendmin_layout.adapters.readers.dot_size import check_dot_size


def names(letter, count=3000, separator=" "):
    return separator.join(f"{letter}{number}" for number in range(count))


def entities(declarations, uses):
    return f'<!DOCTYPE graphml [{declarations}]><graphml><graph><node id="{uses}"/></graph></graphml>'


TOO_LARGE = {
    "product": (f"digraph {{ {{{names('a')}}} -> {{{names('b')}}} }}", "200,000 edges"),
    "strict": (f"strict graph {{ {{{names('a')}}} -- {{{names('b')}}} }}", "200,000 edges"),
    "lists": (f"graph {{ {names('a', separator=',')} -- {names('b', separator=',')} }}", "200,000 edges"),
    "reopened": (f"digraph {{ subgraph s {{{names('a')}}} subgraph s {{}} -> subgraph s {{}} }}", "edges"),
    "second": (f"strict graph {{}} graph {{ {('{' + names('a', 100) + '} -- ') * 22} b }}", "200,000 edges"),
    "braces": ("graph {" + "{" * 1001 + "}" * 1002, "1,000 levels of nesting"),
    "members": ("graph {" + "{" * 999 + names("a", 3100) + "}" * 1000, "members of subgraphs"),
    "elements": ("<graphml>" + "<a>" * 1001, "1,000 levels of nesting"),
    "groups": (
        "<graphml><graph>"
        + "".join(f'<node id="{id}"><graph>' for id in range(102))
        + "</graph></node>" * 102
        + "</graph></graphml>",
        "100 levels of nesting",
    ),
    "gml": ("graph [" + "a [" * 1001, "1,000 levels of nesting"),
    "json": ("[" * 100_000, "limit on nesting"),
    "objects": (json.dumps([[]] * 3_000_000), "JSON objects and lists"),
    "laughs": (entities('<!ENTITY a "ha"><!ENTITY b "&a;&a;">', "&b;"), "entity 'b' is past a limit"),
    "outside": (entities('<!ENTITY a SYSTEM "other.xml">', ""), "entity 'a' is past a limit"),
    "echoes": (entities(f'<!ENTITY a "{"x" * 2000}">', "&a;" * 2000), "characters from XML entities"),
    "line": ("a " * 60_000, "100,000 characters in a line"),
}


@pytest.mark.parametrize("case", TOO_LARGE)
def test_the_limit_is_named(case):
    text, message = TOO_LARGE[case]
    with pytest.raises(ValueError, match=message):
        read_text(text)


NODES = st.sampled_from(["a", '"a"', "b:p", "c:p:n", "d", "1.5", "-2", "é"])


def statements(operands):
    edges = st.lists(operands, min_size=1, max_size=3).map("->".join)
    others = st.sampled_from(["x=y", "node [k=v]", 'edge [label="{a->b}"]', "/* a->b */ e", "z [p=<a>, q=r]"])
    return st.lists(st.tuples(edges | others, st.sampled_from([" ", ";\n"])).map("".join), max_size=4)


OPERANDS = st.recursive(
    st.lists(NODES, min_size=1, max_size=2).map(",".join),
    lambda inner: st.tuples(st.sampled_from(["", "subgraph "]), statements(inner)).map(
        lambda parts: f"{parts[0]}{{{''.join(parts[1])}}}"
    ),
    max_leaves=8,
)


@settings(max_examples=80)
@given(statements(OPERANDS))
def test_dot_is_counted_as_graphviz_builds_it(body):
    dot = f"digraph {{ {''.join(body)} }}"
    graph = pygraphviz.AGraph(string=dot)
    for limit, count in (("MAX_EDGES", graph.number_of_edges()), ("MAX_NODES", graph.number_of_nodes())):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(limits, limit, count)
            check_dot_size(dot)
            patch.setattr(limits, limit, count - 1)
            if count:
                with pytest.raises(ValueError, match="too large"):
                    check_dot_size(dot)
