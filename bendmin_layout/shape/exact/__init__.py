"""The minimum over all embeddings of a planar 4-graph, lemma by lemma."""
