"""From a Graphviz graph to the arguments of the layout."""
