"""Orthogonal layout for Graphviz, through pygraphviz.

Nodes get the sizes that Graphviz gives them, edges end on their outlines, and edge labels get room
of their own. ``neato -n2`` and pygraphviz's ``nop2`` draw the result as it is.
"""

from .functions import layout, render, to_agraph

__all__ = ["layout", "render", "to_agraph"]
