"""A shop's tables as an entity-relationship diagram, with HTML labels and crow's feet.

Usage: python er_diagram.py [OUTPUT]
"""

import sys

import pygraphviz

from bendmin_layout.adapters import graphviz

COLUMNS = {
    "customer": ["id", "name", "email"],
    "address": ["id", "customer_id", "street", "city"],
    "order": ["id", "customer_id", "address_id", "placed_at"],
    "order_line": ["order_id", "product_id", "quantity"],
    "payment": ["id", "order_id", "amount"],
    "product": ["id", "category_id", "name", "price"],
    "category": ["id", "parent_id", "name"],
    "review": ["customer_id", "product_id", "stars"],
}
ONE_TO_MANY = [
    ("customer", "address", "lives at"),
    ("customer", "order", "places"),
    ("customer", "review", "writes"),
    ("address", "order", "receives"),
    ("order", "order_line", "holds"),
    ("order", "payment", "is paid by"),
    ("product", "order_line", "is sold in"),
    ("product", "review", "gets"),
    ("category", "product", "groups"),
    ("category", "category", "contains"),
]


def table_label(name: str, columns: list[str]) -> str:
    rows = "".join(f'<tr><td align="left">{column}</td></tr>' for column in columns)
    title = f'<tr><td bgcolor="lightsteelblue"><b>{name}</b></td></tr>'
    return f'<<table cellborder="0" cellspacing="0" cellpadding="4">{title}{rows}</table>>'


output = sys.argv[1] if len(sys.argv) > 1 else "er_diagram.svg"

schema = pygraphviz.AGraph(directed=True, strict=False, pad=0.2)
schema.node_attr.update(shape="plain", fontname="Helvetica")
schema.edge_attr.update(
    dir="both", arrowtail="teetee", arrowhead="crowodot", fontname="Helvetica", fontsize=11
)
for name, columns in COLUMNS.items():
    schema.add_node(name, label=table_label(name, columns))
for one, many, verb in ONE_TO_MANY:
    schema.add_edge(one, many, label=verb)

drawing = graphviz.layout(schema)
schema.draw(output)
print(f"{output}: {drawing.bends} bends, {drawing.crossings} crossings")
