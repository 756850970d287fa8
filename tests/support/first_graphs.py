"""Graphs that a new user tries first."""

import networkx as nx

_STEPS = ["download the raw data", "validate", "remove duplicate customers", "convert currencies", "publish"]
_MOVES = [
    ("CLOSED", "LISTEN", "passive open"),
    ("LISTEN", "CLOSED", "close"),
    ("CLOSED", "SYN_SENT", "connect"),
    ("SYN_SENT", "CLOSED", "reset\nor timeout"),
    ("LISTEN", "ESTABLISHED", "SYN"),
    ("SYN_SENT", "ESTABLISHED", "SYN+ACK"),
    ("ESTABLISHED", "ESTABLISHED", "data"),
    ("ESTABLISHED", "CLOSED", "FIN"),
]
FIRST_GRAPHS = {
    "karate club": nx.karate_club_graph(),
    "families": nx.florentine_families_graph(),
    "long names": nx.DiGraph((_STEPS[u], _STEPS[v]) for u, v in [(0, 1), (1, 2), (1, 3), (2, 4), (3, 4)]),
    "state machine": nx.DiGraph((u, v, {"label": text}) for u, v, text in _MOVES),
}
