"""The departments of a theatre. The edges out of each are one net, so a fan becomes a trunk with branches.

Usage: python organisation.py [OUTPUT]
"""

import sys

import matplotlib.pyplot as plt
import networkx as nx

import bendmin_layout as bl

DEPARTMENTS = {
    "Theatre": ["Artistic", "Production", "Business"],
    "Artistic": ["Ensemble", "Orchestra"],
    "Production": ["Stage", "Workshops", "Lighting"],
    "Workshops": ["Scenery", "Costumes", "Props"],
    "Business": ["Box office", "Finance"],
}

output = sys.argv[1] if len(sys.argv) > 1 else "organisation.png"

G = nx.DiGraph(DEPARTMENTS)
nets = {department: G.out_edges(department) for department in DEPARTMENTS}
down = bl.Direction("down", levels=list(nx.topological_generations(G)))
drawing = bl.orthogonal_drawing(G, node_size=bl.text_sizes(G), spacing=20, direction=down, nets=nets)

plt.figure(figsize=(9, 3.4))
bl.draw(G, drawing, with_labels=True, arrows=False, node_color="#cfe2f3")
plt.savefig(output, dpi=100)
print(f"{output}: {drawing.bends} bends, {drawing.crossings} crossings")
