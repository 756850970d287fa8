"""Shapes of trees, which are chosen for looks."""
