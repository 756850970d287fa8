"""A drawing says whether the clock decided on it."""

import pickle

import networkx as nx
import pytest

import bendmin_layout as bl

GRAPH = nx.petersen_graph()
WAYS = {
    "free": {},
    "constrained": {"clusters": [{0, 1, 2}]},
    "fixed": {"pos": nx.circular_layout(GRAPH, scale=9), "fixed": list(GRAPH)},
}


@pytest.mark.parametrize("options", WAYS.values(), ids=WAYS)
def test_a_search_that_is_cut_short_says_so(options):
    cut, whole = (bl.orthogonal_drawing(GRAPH, time_limit=limit, **options) for limit in (1e-9, None))
    assert (cut.timed_out, cut.representation.timed_out) == (True, True)
    assert (whole.timed_out, whole.representation.timed_out) == (False, False)
    assert pickle.loads(pickle.dumps(cut)).timed_out
    assert bl.compact(cut.representation).timed_out


def test_a_shape_says_so_too():
    assert bl.orthogonal_representation(GRAPH, time_limit=1e-9).timed_out
    assert not bl.orthogonal_representation(GRAPH, time_limit=None).timed_out
