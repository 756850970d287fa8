"""Drawings of arrangements that a test writes out, so that they do not depend on the search."""

from dataclasses import replace
from random import Random

from bendmin_layout.fitting.fitter import Fitter
from bendmin_layout.fitting.picture import Picture
from bendmin_layout.model.arrangement import Arrangement
from bendmin_layout.model.clock import Clock
from bendmin_layout.model.request import Request
from bendmin_layout.model.terms import Terms


def arranged(places, routes=(), **more):
    """Nodes and edges are numbered in the order of `places` and `routes`."""
    return replace(Arrangement(dict(enumerate(places)), dict(enumerate(routes)), {}, [], [], 0), **more)


def fitted(edges, arrangement, sizes, **request):
    """The picture, and its ink."""
    tail = [node for edge in edges for node in edge]
    request = Request(node_sizes=sizes, node_names=range(len(sizes)), **request)
    fitter = Fitter(tail, request)
    pieces = fitter.choose([[arrangement]], Terms(None, Clock(None), Random(0), None))
    return Picture(pieces, tail, request, fitter.ruler), pieces[0].ink
