"""NetworkX's network simplex, as an oracle."""

import networkx as nx


def simplex_cost(supplies, arcs):
    network = nx.MultiDiGraph()
    network.add_nodes_from((node, {"demand": -supply}) for node, supply in enumerate(supplies))
    network.add_edges_from(arcs)
    try:
        return nx.network_simplex(network)[0]
    except nx.NetworkXUnfeasible:
        return None
