"""Take a node and its edges out of a drawing and put them back along shortest dual paths."""

from __future__ import annotations

import math
import random
from collections.abc import Collection, Iterable, Iterator, Sequence

from .effort import Effort
from .kernel import Adjacency
from .planar_map import PlanarMap

_STEPS_PER_SEGMENT = 60  # to erase it and draw it again
_STEPS_PER_SEARCH = 50
_STEPS_PER_VISIT = 10
_FACES_CLEARED_PER_STEP = 50


class Inserter:
    """Edits `drawing`, which shows the graph that `adjacency` and `weights` describe."""

    def __init__(
        self,
        drawing: PlanarMap,
        adjacency: Adjacency,
        weights: Sequence[int],
        rng: random.Random,
        effort: Effort,
    ) -> None:
        self.drawing = drawing
        self.adjacency = adjacency
        self.weights = weights
        self.rng = rng
        self.effort = effort

    def sweep(self, nodes: Iterable[int], last_step: int) -> Iterator[int]:
        """In random order, the nodes that have a crossed edge and can be moved by `last_step`."""
        order = list(nodes)
        self.rng.shuffle(order)
        for node in order:
            star = self.adjacency[node]
            self.effort.spend(_STEPS_PER_VISIT)
            most_steps = 2 * len(star) * self.drawing.dart_count()  # two full searches per edge
            if self.effort.steps + most_steps <= last_step and any(
                map(self.drawing.is_crossed, star.values())
            ):
                yield node

    def move_star(self, node: int, temperature: float) -> int:
        """Move a node that is not a cut node, with its edges. Returns the change in cost.

        At temperature 0 it goes to one of the best faces nearby; above, sometimes to a worse one.
        """
        drawing, weights = self.drawing, self.weights
        star = list(self.adjacency[node].items())
        self.rng.shuffle(star)
        halves = [half for _, half in star]
        star_weights = [weights[half >> 1] for half in halves]
        old_lengths = [drawing.erase(half) for half in halves]
        old_cost = sum(length * weight for length, weight in zip(old_lengths, star_weights, strict=True))

        anchors = [self._halves_without(neighbour, node) for neighbour, _ in star]
        cost_limit = old_cost + (1 if temperature else 0)
        # Only faces near the old place are tried: no edge may grow by much more than their mean length.
        slack = 1 + old_cost // sum(star_weights)
        distances = []
        costs: dict[int, int] | None = None
        for anchor, weight, length in zip(anchors, star_weights, old_lengths, strict=True):
            radius = min(cost_limit // weight, length + slack)
            distance, reached = self._search(anchor, radius, ())
            distances.append(distance)
            if costs is None:
                costs = {face: weight * distance[face] for face in reached}
            else:
                costs = {
                    face: total
                    for face, cost in costs.items()
                    if distance[face] <= radius and (total := cost + weight * distance[face]) <= cost_limit
                }
        assert costs, "the face the node came from is always in reach"
        home = self._choose_face(costs, temperature)

        # Each edge drawn splits faces, so the next is searched for anew. Shortest paths from one face
        # need not cross each other, so it is no longer than planned.
        corner, crossed = self._trace_back(home, distances[0], anchors[0])
        drawing.draw(halves[0] ^ 1, star_weights[0], corner, crossed, ())
        new_cost = star_weights[0] * distances[0][home]
        for index in range(1, len(star)):
            length = self._connect(halves[index], halves[:index], anchors[index], distances[index][home])
            new_cost += star_weights[index] * length
        return new_cost - old_cost

    def _halves_without(self, node: int, neighbour: int) -> list[int]:
        return [half for other, half in self.adjacency[node].items() if other != neighbour]

    def _choose_face(self, costs: dict[int, int], temperature: float) -> int:
        least = min(costs.values())
        if not temperature:
            return self.rng.choice([face for face, cost in costs.items() if cost == least])
        odds = [math.exp((least - cost) / temperature) for cost in costs.values()]
        return self.rng.choices(list(costs), odds)[0]

    def _connect(self, half: int, source_halves: list[int], target_halves: list[int], radius: int) -> int:
        """Draw `half` along a shortest route, known to be at most `radius` long, and return its length."""
        face, first = self.drawing.face, self.drawing.first
        goals = {face[first[other]] for other in target_halves}
        distance, reached = self._search(source_halves, radius, goals)
        goal = self.rng.choice([number for number in reached if number in goals])
        corner, crossed = self._trace_back(goal, distance, source_halves)
        self.drawing.draw(half, self.weights[half >> 1], corner, crossed, target_halves)
        self.effort.spend(_STEPS_PER_SEGMENT * (1 + len(crossed)))
        return distance[goal]

    def _search(self, halves: list[int], radius: int, goals: Collection[int]) -> tuple[list[int], list[int]]:
        """Dijkstra over the faces from the node that `halves` leave, up to `radius` or the nearest goals.

        Returns the distance per face, and the faces for which it is final.
        """
        drawing = self.drawing
        face, boundary, toll = drawing.face, drawing.boundary, drawing.toll
        distance = [radius + 1] * len(boundary)
        layer = []
        for half in halves:
            number = face[drawing.first[half]]
            if distance[number]:
                distance[number] = 0
                layer.append(number)
        reached = layer[:]
        queued: dict[int, list[int]] = {}
        depth = scanned = 0
        while depth < radius and not (goals and any(number in goals for number in layer)):
            for number in layer:
                darts = boundary[number]
                scanned += len(darts)
                for dart in darts:
                    beyond = face[dart ^ 1]
                    if distance[beyond] > (length := depth + toll[dart]):
                        distance[beyond] = length
                        if length in queued:
                            queued[length].append(beyond)
                        else:
                            queued[length] = [beyond]
            if not queued:
                break
            depth = min(queued)
            layer = [number for number in queued.pop(depth) if distance[number] == depth]
            reached += layer
        self.effort.spend(
            _STEPS_PER_SEARCH + scanned + 2 * len(reached) + len(distance) // _FACES_CLEARED_PER_STEP
        )
        return distance, reached

    def _trace_back(self, number: int, distance: list[int], halves: list[int]) -> tuple[int, list[int]]:
        """A random shortest route to a face: the corner it starts from and the darts it crosses."""
        drawing = self.drawing
        face, toll = drawing.face, drawing.toll
        crossed = []
        while remaining := distance[number]:
            exits = [d for d in drawing.boundary[number] if distance[face[d ^ 1]] + toll[d] == remaining]
            dart = exits[int(self.rng.random() * len(exits))] ^ 1
            crossed.append(dart)
            number = face[dart]
        crossed.reverse()
        return next(drawing.first[half] for half in halves if face[drawing.first[half]] == number), crossed
