"""The integer program for the drawings of a component in the caller's embedding."""

from __future__ import annotations

from ...model.darts import Rotation, trace_faces
from ...model.draft import backwards
from ...model.request import FixedShape
from ...model.wiring import Wiring
from ...topology.embedding import Contraction
from ..flow.tamassia import ShapeNetwork
from .faces import Faces, Flank
from .floor import find_hubs, fork_floor
from .program import ONE, Program, Solution


class PlaneShapes:
    """Fills `program`. Its minimum is the component's, if that is `most_bends` or less."""

    def __init__(
        self, wiring: Wiring, rotation: Rotation, fixed: FixedShape, program: Program, most_bends: int
    ) -> None:
        self._wiring, self._rotation, self._fixed = wiring, rotation, fixed
        tail, hubs = wiring.tail, find_hubs(wiring.weight, rotation)
        self._graph = graph = Contraction(tail, rotation, hubs | fixed.vertices(tail))
        spare = most_bends - fork_floor(wiring.weight, rotation)
        self._faces = faces = Faces(program, graph, wiring.weight, hubs, (), spare)
        flanks: list[Flank] = []
        for index, (first, *_) in enumerate(graph.chains):
            if (turns := fixed.turns.get(first >> 1)) is None:
                flanks += faces.add_chain(index)
            else:
                flanks += faces.add_fixed_edge(index, backwards(turns) if first & 1 else turns)
        self._outer = {}
        for walk in trace_faces(graph.rotation.values())[0]:
            leaving = [*walk[1:], walk[0]]
            whole, corners = faces.join(
                [flanks[dart] for dart in walk], [graph.tail[dart] for dart in leaving]
            )
            self._outer[graph.first_dart(walk[0])] = is_outer = faces.close(whole)
            if any(graph.dart_of[dart] in walk for dart in fixed.outer):
                program.equal(is_outer, ONE)
            for dart, corner in zip(leaving, corners, strict=True):
                if (angle := fixed.angles.get(graph.first_dart(dart))) is not None:
                    program.equal(corner.angle, angle * ONE)
        faces.finish()

    def read(self, solution: Solution) -> ShapeNetwork:
        """A network with the solution's outer face and forks. It has a shape with no more bends."""
        wiring, graph = self._wiring, self._graph
        outer = next(dart for dart, is_outer in self._outer.items() if is_outer.at(solution))
        forks = {graph.first_dart(dart): turn for dart, turn in self._faces.read_forks(solution).items()}
        return ShapeNetwork(wiring.tail, wiring.weight, self._rotation, outer, {}, self._fixed, forks)
