"""One part of the graph with its final coordinates, in the ruler's units."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import fmean

from ..metrics.ruler import Ruler
from ..model.arrangement import Arrangement
from ..model.clock import Clock
from ..model.ink import read_ink
from ..model.request import Request, Spot
from ..model.terms import Terms
from ..routing import prices
from .scene import Scene
from .squeeze import squeeze

Dot = tuple[int, int]

# The side of a square with the drawing's area counts as this many edges of that length.
_AREA_WEIGHT = 5
# The nodes and edges of all fittings of one part.
_EFFORT = 1000


@dataclass
class Piece:
    """Its lower left corner is the origin. Routes start and end on the boxes."""

    arrangement: Arrangement
    size: Dot
    centres: dict[int, Dot]
    half_sizes: Mapping[int, Sequence[int]]
    routes: dict[int, list[Dot]]
    frames: dict[int, tuple[Dot, Dot]]
    labels: dict[Spot, Dot]

    @property
    def bends(self) -> int:
        return sum(len(route) - 2 for route in self.routes.values())

    @cached_property
    def crossings(self) -> int:
        """The points where edges cross, however many run together there."""
        return read_ink(self.routes, {}).crossings

    def price(self, ruler: Ruler) -> float:
        """As the search on the grid counts, with a typical node and its spacing as the step."""
        step = fmean(map(sum, self.half_sizes.values())) + ruler.gap
        length = sum(math.dist(*ends) for route in self.routes.values() for ends in pairwise(route))
        room = _AREA_WEIGHT * math.sqrt(math.prod(self.size)) + max(self.size)
        flaws = prices.CROSSING * self.crossings + prices.BEND * self.bends + self.arrangement.disorder
        return flaws + prices.STEP * (length + room) / step


class Fitter:
    def __init__(self, tail: Sequence[int], request: Request) -> None:
        self._tail, self._request, self.ruler = tail, request, Ruler(request)
        self._loops: dict[int, list[int]] = {}
        for edge, (u, v) in enumerate(zip(tail[::2], tail[1::2], strict=True)):
            if u == v:
                self._loops.setdefault(u, []).append(edge)

    def choose(self, candidates: Sequence[Sequence[Arrangement]], terms: Terms) -> list[Piece]:
        """The best piece for each part, or those with the fewest bends if the budget asks for that."""
        options = [self.fit(arrangements, terms.clock) for arrangements in candidates]
        pieces = [min(each, key=lambda piece: piece.price(self.ruler)) for each in options]
        if terms.max_bends is not None and sum(piece.bends for piece in pieces) > terms.max_bends:
            return [min(each, key=lambda piece: (piece.bends, piece.price(self.ruler))) for each in options]
        return pieces

    def count_bends(self, arrangement: Arrangement) -> dict[int, int]:
        (piece,) = self.fit([arrangement], Clock(0))
        return {edge: len(route) - 2 for edge, route in piece.routes.items()}

    def fit(self, arrangements: Sequence[Arrangement], clock: Clock) -> list[Piece]:
        """The first of them, and the others as their size and the time allow, squeezed from either axis."""
        size = len(arrangements[0].places) + len(arrangements[0].routes)
        trials = [(each, axis) for axis in range(1 + (size > 3)) for each in arrangements]
        pieces: list[Piece] = []
        for arrangement, first_axis in trials[: max(1, _EFFORT // size)]:
            if not (pieces and clock.expired()):
                scene = Scene(arrangement, self._tail, self._loops, self._request, self.ruler)
                squeeze(scene, first_axis, clock)
                pieces.append(_read_off(scene, arrangement))
        return pieces


def _read_off(scene: Scene, arrangement: Arrangement) -> Piece:
    boxes = [(variables, (0, 0), scene.half_size[node]) for node, variables in scene.nodes.items()]
    boxes += [((tag.variables[0], tag.variables[1]), (0, 0), tag.half_size) for tag in scene.tags]
    for node, shift in scene.node_labels.items():
        boxes.append(
            (scene.nodes[node], shift, [*map(scene.ruler.half, scene.request.labels["node", node].size)])
        )
    places, size = [], []
    for axis, variables in enumerate(scene.axes):
        place = variables.place
        ends = [
            place[at[axis]] + shift[axis] + sign * half[axis] for at, shift, half in boxes for sign in (-1, 1)
        ]
        ends += [
            place[each.variable] for wire in scene.wires.values() for each in wire if each.heading & 1 != axis
        ]
        ends += [place[variable] for frame in scene.frames.values() for variable in frame[axis::2]]
        low = min(ends)
        places.append([at - low for at in place])
        size.append(max(ends) - low)

    def dot(variables: Sequence[int], shift: Dot = (0, 0)) -> Dot:
        return places[0][variables[0]] + shift[0], places[1][variables[1]] + shift[1]

    def on_box(node: int, side: int, track: int) -> Dot:
        x, y = scene.nodes[node]
        reach = scene.half_size[node][side & 1] * (-1 if side & 2 else 1)
        return dot((track, y), (0, reach)) if side & 1 else dot((x, track), (reach, 0))

    routes = {
        edge: [
            on_box(scene.tail[2 * edge], wire[0].heading, wire[0].variable),
            *(
                dot((a.variable, b.variable) if a.heading & 1 else (b.variable, a.variable))
                for a, b in pairwise(wire)
            ),
            on_box(scene.tail[2 * edge + 1], wire[-1].heading ^ 2, wire[-1].variable),
        ]
        for edge, wire in scene.wires.items()
    }
    labels = {tag.spot: dot(tag.variables) for tag in scene.tags}
    labels |= {("node", node): dot(scene.nodes[node], shift) for node, shift in scene.node_labels.items()}
    return Piece(
        arrangement,
        (size[0], size[1]),
        {node: dot(variables) for node, variables in scene.nodes.items()},
        scene.half_size,
        routes,
        {group: (dot(frame[:2]), dot(frame[2:])) for group, frame in scene.frames.items()},
        labels,
    )
