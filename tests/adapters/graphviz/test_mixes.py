"""Seeded random mixes of the attributes that steer a layout."""

import random
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pygraphviz
import pytest
from pictures import box_of, drawn, line_of, overlap

from bendmin_layout.adapters import graphviz

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

OF_GRAPH = "rankdir=LR", "concentrate=true", "ordering=out", "ratio=0.5", "compound=true", "nodesep=0.05"
OF_NODE = (
    *(f"shape={shape}" for shape in ("box", "point", "diamond", "plain", "doublecircle")),
    'shape=record, label="<p> p|<q> q"',
    'shape=box, label="", height=0.05',
    "stretch=true",
    "group=g",
    "xlabel=text",
    "ordering=in",
)
OF_EDGE = (
    *(f"{end}port={port}" for end in ("tail", "head") for port in "sep"),
    *("net=m", "net=n", "samehead=h", "sametail=t", "minlen=0", "minlen=2", "weight=9", "constraint=false"),
    *("label=text", "headlabel=n", "color=red", "dir=both", "dir=none", "style=invis", "lhead=cluster_k"),
)


def random_dot(seed):
    rng = random.Random(seed)
    names = "abcdefgh"[: rng.randint(2, 8)]

    def some(choices, most):
        return ", ".join(rng.sample(choices, rng.randint(0, most)))

    def subgraph(name, nodes):
        rank = rng.choice(["same", "min", "max"])
        return f"subgraph {name} {{ {' '.join(nodes)} {{ rank={rank}; {' '.join(nodes[:2])} }} }}"

    statements = [f"graph [{some(OF_GRAPH, 3)}]", *(f"{name} [{some(OF_NODE, 2)}]" for name in names)]
    statements += [
        subgraph(name, rng.sample(names, 2)) for name in ("cluster_k", "row") if rng.random() < 0.3
    ]
    statements += [
        f'{name} [pos="{3 * at},{at % 2}!"]' for at, name in enumerate(names) if rng.random() < 0.3
    ]
    common = some(OF_EDGE, 1)
    for _ in range(rng.randint(1, 12)):
        statements.append(f"{rng.choice(names)} -> {rng.choice(names)} [{common}] [{some(OF_EDGE, 3)}]")
    return f"digraph {{ {'; '.join(statements)} }}", {"flow": seed % 4 > 0, "sketch": seed % 5 == 0}


@pytest.mark.parametrize("seed", range(40))
def test_any_mix_is_drawn_soundly(seed):
    dot, options = random_dot(seed)
    A = pygraphviz.AGraph(string=dot)
    for format in ("svg", "drawio"):
        ElementTree.fromstring(graphviz.render(A, format=format, time_limit=0, **options))
    graphviz.layout(A, **options)
    picture = drawn(A)
    boxes = map(box_of, picture["objects"][picture["_subgraph_cnt"] :])
    assert not any(overlap(*pair) for pair in combinations(boxes, 2))
    assert all((p == q).any() for edge in A.edges() for p, q in pairwise(line_of(edge)))
