"""A web shop's services in nested zones. An edge crosses a border only if one of its ends is inside.

Usage: python system_zones.py [OUTPUT]
"""

import sys

import pygraphviz

from bendmin_layout.adapters import graphviz

SYSTEM = """
digraph {
    graph [fontname="Helvetica-Bold", fontsize=12, labeljust=l, style="rounded,filled", pad=0.2]
    node [fontname=Helvetica, fontsize=12, shape=box, style="rounded,filled", fillcolor=white]
    edge [color="#555555", arrowsize=0.8]

    Browser; "Mobile app"; Bank
    subgraph cluster_cloud {
        graph [label=Cloud, fillcolor="#f5f7fa", color="#9aa7b5", margin=14]
        subgraph cluster_public {
            graph [label="Public subnet", fillcolor="#e4f2e2", color="#6aa563"]
            CDN; Gateway
        }
        subgraph cluster_private {
            graph [label="Private subnet", fillcolor="#e3edf8", color="#6b93c0"]
            subgraph cluster_services {
                graph [label=Services, fillcolor="#cddff3"]
                Accounts; Catalogue; Orders; Payments
            }
            subgraph cluster_data {
                graph [label=Data, fillcolor="#fcebd2", color="#d39b4a"]
                node [shape=cylinder, style=filled, height=0.6]
                Users; Products; Ledger
            }
        }
        Images [shape=folder, style=filled]
    }

    Browser -> {CDN Gateway}
    "Mobile app" -> Gateway
    CDN -> Images
    Gateway -> {Accounts Catalogue Orders}
    Accounts -> Users
    Catalogue -> Products
    Orders -> {Catalogue Payments Ledger}
    Payments -> {Ledger Bank}
}
"""

output = sys.argv[1] if len(sys.argv) > 1 else "system_zones.svg"

system = pygraphviz.AGraph(string=SYSTEM)
drawing = graphviz.layout(system)
system.draw(output)
print(f"{output}: {drawing.bends} bends, {drawing.crossings} crossings")
