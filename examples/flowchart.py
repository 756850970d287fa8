"""How an order is handled. The heavy edges form the main path, and only the arrow of a cycle heads back.

Usage: python flowchart.py [OUTPUT]
"""

import sys

import pygraphviz

from bendmin_layout.adapters import graphviz

FLOWCHART = """
digraph {
    graph [flow=true, pad=0.2, nodesep=0.3]
    node [fontname=Helvetica, fontsize=12, style=filled, penwidth=1.2]
    edge [fontname=Helvetica, fontsize=11, color="#444444", arrowsize=0.8]

    node [shape=box, style="rounded,filled", fillcolor="#d5ecd4", color="#4c8c4a"]
    start [label="Order received"]; done [label="Order closed"]
    node [shape=diamond, style=filled, fillcolor="#fdf0cd", color="#c49a2c"]
    stock [label="In stock?"]; wait [label="Will wait?"]; paid [label="Paid?"]
    node [shape=box, fillcolor="#dfeaf6", color="#4e79a7"]
    reorder [label="Reorder"]; charge [label="Charge the card"]; cancel [label="Cancel"]
    pack [label="Pack"]; invoice [label="Send the invoice"]; ship [label="Ship"]
    ask [label="Ask for another card"]

    start -> stock [weight=10]
    stock -> charge [label=yes, weight=10]
    stock -> wait [label=no]
    wait -> reorder [label=yes]
    wait -> cancel [label=no]
    reorder -> charge
    charge -> paid [weight=10]
    paid -> pack [label=yes, weight=10]
    paid -> ask [label=no]
    ask -> charge
    pack -> ship -> done [weight=10]
    pack -> invoice -> done
    cancel -> done
}
"""

output = sys.argv[1] if len(sys.argv) > 1 else "flowchart.svg"

chart = pygraphviz.AGraph(string=FLOWCHART)
drawing = graphviz.layout(chart)
chart.draw(output)
print(f"{output}: {drawing.bends} bends, {drawing.crossings} crossings")
