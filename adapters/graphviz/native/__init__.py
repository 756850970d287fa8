"""All that calls Graphviz itself, or guards against its faults."""
