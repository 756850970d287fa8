"""A single-line diagram of the IEEE 14-bus system, from pandapower. Each bus is a bar.

Usage: python power_grid.py [OUTPUT]
"""

import sys

import pandapower.networks
import pygraphviz

from bendmin_layout.adapters import graphviz

BUS = {"shape": "box", "stretch": True, "width": 0.5, "height": 0.06, "fillcolor": "black"}
GENERATOR = {"shape": "circle", "label": "G", "width": 0.3, "fillcolor": "#fdf0cd"}
LOAD = {"shape": "invtriangle", "width": 0.18, "height": 0.18, "fillcolor": "#4e79a7"}
TRANSFORMER = {"shape": "doublecircle", "label": "T", "width": 0.22, "fillcolor": "#f6dcd9"}

output = sys.argv[1] if len(sys.argv) > 1 else "power_grid.svg"

net = pandapower.networks.case14()
grid = pygraphviz.AGraph(strict=False, pad=0.2, nodesep=0.25)
grid.node_attr.update(label="", fixedsize=True, style="filled", fontname="Helvetica", fontsize=11)
for bus in net.bus.itertuples():
    grid.add_node(bus.Index, xlabel=bus.name, **BUS)
grid.add_edges_from(zip(net.line.from_bus, net.line.to_bus, strict=True))
for trafo in net.trafo.itertuples():
    grid.add_node(f"transformer {trafo.Index}", **TRANSFORMER)
    grid.add_path([trafo.hv_bus, f"transformer {trafo.Index}", trafo.lv_bus])
for bus in [*net.ext_grid.bus, *net.gen.bus]:
    grid.add_node(f"generator {bus}", **GENERATOR)
    grid.add_edge(f"generator {bus}", bus, tailport="s", headport="n")
for bus in net.load.bus:
    grid.add_node(f"load {bus}", **LOAD)
    grid.add_edge(bus, f"load {bus}", tailport="s", headport="n")

drawing = graphviz.layout(grid)
grid.draw(output)
print(f"{output}: {drawing.bends} bends, {drawing.crossings} crossings")
