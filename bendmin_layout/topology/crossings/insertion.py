"""Take a node and its edges out of a drawing and put them back along shortest dual paths.

A node is named by any half that leaves it.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterator

from ...model.flat import Dice, Heap, ints, resized
from .effort import Effort
from .planar_map import PlanarMap

_NONE = -1
_ENDLESS = 1 << 60

_STEPS_PER_SEGMENT = 60  # to erase it and draw it again
_STEPS_PER_SEARCH = 50
_STEPS_PER_VISIT = 10


class Inserter:
    """Edits its `drawing` of a simple graph."""

    def __init__(self, drawing: PlanarMap, dice: Dice, effort: Effort) -> None:
        self.drawing, self._dice, self._effort = drawing, dice, effort
        edges = len(self.drawing.first) // 2
        # For each edge of the node that moves: its half, another at its far end, its weight, what it crossed.
        self._star, self._anchor = ints(edges), ints(edges)
        self._weight, self._length = ints(edges), ints(edges)
        self._heap = Heap()
        self._search_number = 0
        # For each face: the last search that saw it, and the last one that had it as a goal.
        self._seen, self._goal = ints(0), ints(0)
        self._distance, self._reached, self._crossed = ints(0), ints(0), ints(0)
        # The faces that may still take the node, and what each would cost.
        self._homes, self._costs = ints(0), ints(0)

    def sweep(self, nodes: list[int], last_step: int) -> Iterator[int]:
        """In random order, the nodes that have a crossed edge and can be moved by `last_step`."""
        order = array("q", nodes)
        self._dice.shuffle(order, len(order))
        for node in order:
            if self._is_worth_moving(node, last_step):
                yield node

    def move_star(self, node: int, temperature: float) -> int:
        """Move a node that is not a cut node, with its edges. Returns the change in cost.

        At temperature 0 it goes to one of the best faces nearby; above, sometimes to a worse one.
        """
        drawing, degree = self.drawing, self._read_star(node)
        old_cost = total_weight = 0
        for index in range(degree):
            self._length[index] = drawing.erase(self._star[index])
            old_cost += self._weight[index] * self._length[index]
            total_weight += self._weight[index]
        # Only faces near the old place are tried: no edge may grow by much more than their mean length.
        slack, most = 1 + old_cost // total_weight, old_cost + 1 if temperature else old_cost
        home = self._choose_home(self._find_homes(degree, slack, most), temperature)

        # The last search was for the first edge. Each edge drawn splits faces, so the next is searched
        # for anew. Shortest paths from one face need not cross each other, so it is no longer than planned.
        new_cost = self._draw(self._star[0] ^ 1, self._weight[0], self._anchor[0], home, _NONE)
        for index in range(1, degree):
            goal = self._search(self._star[0], _ENDLESS, self._anchor[index])
            new_cost += self._draw(
                self._star[index], self._weight[index], self._star[0], goal, self._anchor[index]
            )
        return new_cost - old_cost

    def _is_worth_moving(self, node: int, last_step: int) -> bool:
        self._effort.spend(_STEPS_PER_VISIT)
        degree, is_crossed, half = 0, False, node
        while not degree or half != node:
            is_crossed = is_crossed or self.drawing.is_crossed(half)
            degree, half = degree + 1, self.drawing.next_half(half)
        # A move takes at most two full searches for each edge.
        return is_crossed and self._effort.steps + 2 * degree * self.drawing.dart_count <= last_step

    def _read_star(self, node: int) -> int:
        """In random order. Returns the degree."""
        drawing, degree, half = self.drawing, 0, node
        while not degree or half != node:
            self._star[degree] = half
            degree, half = degree + 1, drawing.next_half(half)
        self._dice.shuffle(self._star, degree)
        for index in range(degree):
            half = self._star[index]
            self._anchor[index], self._weight[index] = (
                drawing.next_half(half ^ 1),
                drawing.toll[drawing.first[half]],
            )
        return degree

    def _find_homes(self, degree: int, slack: int, most: int) -> int:
        """List the faces from which all edges together cost at most so much. Returns their number."""
        count = 0
        for index in range(degree - 1, -1, -1):
            weight = self._weight[index]
            radius = min(most // weight, self._length[index] + slack)
            self._search(self._anchor[index], radius, _NONE)
            if index == degree - 1:
                count = self._reached_count
                for at in range(count):
                    self._homes[at], self._costs[at] = self._reached[at], 0
            kept = 0
            for at in range(count):
                face = self._homes[at]
                if self._seen[face] == self._search_number and self._distance[face] <= radius:
                    cost = self._costs[at] + weight * self._distance[face]
                    if cost <= most:
                        self._homes[kept], self._costs[kept] = face, cost
                        kept += 1
            count = kept
        assert count, "the face the node came from is always in reach"
        return count

    def _choose_home(self, count: int, temperature: float) -> int:
        least, chosen, total = _ENDLESS, _NONE, 0.0
        for at in range(count):
            least = min(least, self._costs[at])
        for at in range(count):
            odds = _odds(self._costs[at] - least, temperature)
            total += odds
            if self._dice.fraction() * total < odds:
                chosen = self._homes[at]
        return chosen

    def _search(self, source: int, radius: int, target: int) -> int:
        """Dijkstra over the faces from the node `source`, up to `radius` or the nearest faces at `target`.

        Returns one of those. It lists the faces whose distance is final in `_reached`.
        """
        drawing, heap = self.drawing, self._heap
        self._begin_search(source, target)
        depth = done = scanned = 0
        goal = self._choose_goal(0)
        while goal == _NONE and depth < radius:
            layer_end = self._reached_count
            for at in range(done, layer_end):
                scanned += drawing.size[self._reached[at]]
                self._look_across(self._reached[at], depth)
            done = layer_end
            if done == self._reached_count and not heap.size:
                break
            depth = depth + 1 if done < self._reached_count else heap.least_key()
            while heap.size and heap.least_key() == depth:
                face = heap.pop()
                if self._distance[face] == depth:
                    self._reach(face)
            goal = self._choose_goal(done)
        self._effort.spend(_STEPS_PER_SEARCH + scanned + 2 * self._reached_count)
        return goal

    def _begin_search(self, source: int, target: int) -> None:
        drawing = self.drawing
        if drawing.face_limit > len(self._seen):
            room = 2 * drawing.face_limit + 32
            self._seen, self._goal, self._distance = ints(room), ints(room), ints(room)
            self._reached, self._crossed = ints(room), ints(room)
            self._homes, self._costs = resized(self._homes, room), resized(self._costs, room)
        self._search_number += 1
        self._reached_count = self._heap.size = 0
        start = dart = drawing.first[source]
        while not self._reached_count or dart != start:
            face = drawing.face[dart]
            if self._seen[face] != self._search_number:
                self._seen[face], self._distance[face] = self._search_number, 0
                self._reach(face)
            dart = drawing.before[dart] ^ 1
        if target != _NONE:
            start = dart = drawing.first[target]
            while True:
                self._goal[drawing.face[dart]] = self._search_number
                dart = drawing.before[dart] ^ 1
                if dart == start:
                    break

    def _look_across(self, face: int, depth: int) -> None:
        """Most edges weigh 1. What lies beyond them is in the next layer, and skips the heap."""
        drawing = self.drawing
        dart = drawing.corner[face]
        for _ in range(drawing.size[face]):
            beyond, length = drawing.face[dart ^ 1], depth + drawing.toll[dart]
            if self._seen[beyond] != self._search_number or length < self._distance[beyond]:
                self._seen[beyond], self._distance[beyond] = self._search_number, length
                if length == depth + 1:
                    self._reach(beyond)
                else:
                    self._heap.push(length, beyond)
            dart = drawing.after[dart]

    def _reach(self, face: int) -> None:
        self._reached[self._reached_count] = face
        self._reached_count += 1

    def _choose_goal(self, layer_start: int) -> int:
        goal, count = _NONE, 0
        for at in range(layer_start, self._reached_count):
            if self._goal[self._reached[at]] == self._search_number:
                count += 1
                if not self._dice.below(count):
                    goal = self._reached[at]
        return goal

    def _draw(self, half: int, weight: int, source: int, face: int, target: int) -> int:
        """Draw along a random shortest route of the last search, which ends in `face`. Returns its cost."""
        drawing, length, count = self.drawing, self._distance[face], 0
        while self._distance[face]:
            dart, exits = drawing.corner[face], 0
            for _ in range(drawing.size[face]):
                beyond = drawing.face[dart ^ 1]
                if (
                    self._seen[beyond] == self._search_number
                    and self._distance[beyond] + drawing.toll[dart] == self._distance[face]
                ):
                    exits += 1
                    if not self._dice.below(exits):
                        self._crossed[count] = dart ^ 1
                dart = drawing.after[dart]
            face = drawing.face[self._crossed[count]]
            count += 1
        drawing.draw(half, weight, drawing.corner_in(face, source), self._crossed, count, target)
        self._effort.spend(_STEPS_PER_SEGMENT * (1 + count))
        return weight * length


def _odds(excess: int, temperature: float) -> float:
    """About exp(-excess / temperature). The last digit of the real one differs between machines."""
    if not excess or not temperature:
        return 0.0 if excess else 1.0
    odds = 1 / (1 + excess / temperature / 32)
    for _ in range(5):
        odds *= odds
    return odds
