"""The fitting keeps what an arrangement says, whatever else is asked."""

import random

import pytest
from diagrams import FEATURES, random_diagram
from meaning import assert_keeps

import bendmin_layout as bl
from bendmin_layout.model.compass import DIRECTIONS
from bendmin_layout.model.representation import contents

pytestmark = pytest.mark.filterwarnings("ignore:the level of")


def diagram(seed, always):
    rng = random.Random(seed)
    features = [each for each in (*FEATURES, "nets", "weights") if rng.random() < 0.3]
    graph, options = random_diagram(seed, [*always, *features], most_nodes=14)
    options["port_span"] = {node: rng.choice([0.4, 0.7, 1]) for node in graph}
    return graph, options


@pytest.mark.parametrize("seed", range(40))
def test_rows_levels_and_orders_hold(seed):
    graph, options = diagram(seed, ["direction"])
    drawing = bl.orthogonal_drawing(graph, **options)
    assert_keeps(graph, drawing, options)
    pos, along = list(drawing.pos.values()), DIRECTIONS.index(options["direction"].way) & 1
    for arrangement in contents(drawing.representation)[1].arrangements:
        assert all(len({pos[node][along] for node in level}) == 1 for level in arrangement.levels)
        assert all(pos[low][axis] < pos[high][axis] for low, high, axis, _ in arrangement.orders)


@pytest.mark.parametrize("seed", range(20))
def test_nets_and_bars_are_fitted_again_at_another_spacing(seed):
    graph, options = diagram(seed, ["direction", "nets", "bars"])
    shape = bl.orthogonal_drawing(graph, **options).representation
    sizes = {"node_size": options.get("node_size"), "spacing": 4, "edge_spacing": 0.5}
    meaning = {name: options[name] for name in ("ports", "clusters", "nets", "stretch") if name in options}
    assert_keeps(graph, bl.compact(shape, **sizes), sizes | meaning)
