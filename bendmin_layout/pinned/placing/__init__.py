"""Places for the nodes that are not fixed."""
