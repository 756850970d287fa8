"""A European backbone from SNDlib, with the longitudes and latitudes of its cities as the sketch.

Usage: python network_map.py [OUTPUT]
"""

import sys

import matplotlib.pyplot as plt
import networkx as nx
import topohub

import bendmin_layout as bl

output = sys.argv[1] if len(sys.argv) > 1 else "network_map.png"

data = topohub.get("sndlib/nobel-eu", use_names=True)
G = nx.Graph((link["source"], link["target"]) for link in data["edges"])
places = {city["id"]: city["pos"] for city in data["nodes"]}

drawing = bl.orthogonal_drawing(G, pos=places, node_size=(5.4, 2.4), spacing=2)

figure, (before, after) = plt.subplots(1, 2, figsize=(13, 5.6), width_ratios=(2, 3), layout="constrained")
# A colour from west to east shows that the cities keep their places.
colours = {"node_color": [places[city][0] for city in G], "cmap": "Spectral", "vmin": -22, "vmax": 38}
style = {"font_size": 7.5, "edge_color": "#555555", "edgecolors": "#555555", "linewidths": 0.6, **colours}

nx.draw(G, places, before, node_size=70, **style)
above = {city: (longitude, latitude + 0.65) for city, (longitude, latitude) in places.items()}
nx.draw_networkx_labels(G, above, font_size=8, bbox={"fc": "white", "ec": "none", "pad": 0.4}, ax=before)
before.set(title="On the map", aspect=1.5)

bl.draw(G, drawing, after, with_labels=True, **style)
after.set_title("Orthogonal, with the map as the sketch")

figure.savefig(output, dpi=100)
print(f"{output}: {drawing.bends} bends, {drawing.crossings} crossings")
