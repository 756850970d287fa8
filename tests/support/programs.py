"""The integer program of a connected graph, without the searches around it."""

from bendmin_layout.arguments.values import read_terms
from bendmin_layout.model.clock import Clock
from bendmin_layout.model.darts import trace_faces
from bendmin_layout.model.snapshot import index_graph
from bendmin_layout.shape.anatomy import Anatomy
from bendmin_layout.shape.hubs.free import FreeShapes
from bendmin_layout.shape.hubs.program import Program
from bendmin_layout.shape.hubs.proof import EXHAUSTIVE, prove
from bendmin_layout.shape.trees.hanging import hang_trees
from bendmin_layout.topology.blocks import find_components
from bendmin_layout.topology.bundles import bundle_edges


def _anatomy(graph, boxes):
    indexed, terms = index_graph(graph), read_terms(None, None)
    wiring = bundle_edges(indexed.tail, [node in boxes for node in indexed.nodes], (), False)
    anatomy = Anatomy(wiring, find_components(wiring.tail, wiring.node_count)[0])
    anatomy.embed(terms)
    return anatomy


def program_of(graph, most_bends):
    program = Program(EXHAUSTIVE.entries, Clock(None))
    FreeShapes(_anatomy(graph, ()), program, most_bends)
    return program


def solve_program_alone(graph, boxes, cutoff, effort=EXHAUSTIVE):
    """The last bound and the bends of the last shape. No other search can hide a fault here."""
    anatomy = _anatomy(graph, boxes)
    wiring = anatomy.wiring
    bounds, bends = [], [None]

    def note(bound, network):
        bounds.append(bound)
        if network is not None:
            assert network.solve()
            draft = network.draft()
            hang_trees(draft, wiring.tail, wiring.weight, anatomy.children)
            assert len(trace_faces(draft.rotation.values())[0]) == 2 + len(wiring.weight) - len(graph)
            bends.append(draft.bends(wiring.weight))

    prove(lambda *rest: FreeShapes(anatomy, *rest), cutoff, effort, Clock(None), note)
    assert bounds == sorted(bounds)
    return bounds[-1], bends[-1]
