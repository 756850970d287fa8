"""What the tests of the command share."""

import os

import pygraphviz
import pytest

START = "import sys; from bendmin_layout.adapters.cli import main; sys.exit(main())"
TRIANGLE = "digraph { a -> b -> c -> a }\n"
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs a POSIX terminal and signals")


def places_in(dot):
    A = pygraphviz.AGraph(string=dot.decode())
    return {str(node): tuple(map(float, node.attr["pos"].split(","))) for node in A.nodes()}
