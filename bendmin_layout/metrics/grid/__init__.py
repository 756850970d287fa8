"""Drawings on a grid, with every node as a point. They compare shapes, and compaction starts from them."""
