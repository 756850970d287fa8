"""From a drawing to the attributes of its Graphviz graph."""
