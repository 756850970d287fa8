"""The coordinates along one axis, as variables with least differences between them."""

from __future__ import annotations

from heapq import heappop, heappush

from ..metrics.tension import shorten

Gaps = dict[tuple[int, int], int]


def require(gaps: Gaps, low: int, high: int, gap: int) -> None:
    if low != high and gaps.get((low, high), gap) <= gap:
        gaps[low, high] = gap


class Axis:
    """All lengths are in the ruler's units. `place` meets every constraint at all times."""

    def __init__(self) -> None:
        self.place: list[int] = []
        self.gaps: Gaps = {}
        """Those that hold whatever the other axis does."""
        self.pull: list[int] = []
        """What each variable gains by rising, apart from the length of the edges."""
        self._lines: list[int] = []
        self._welds: list[tuple[int, int]] = []

    def add(self, line: int, offset: int = 0) -> int:
        """A variable near a line of the arrangement."""
        self._lines.append(line)
        self.place.append(offset)
        self.pull.append(0)
        return len(self.place) - 1

    def spread_lines(self, pitch: int) -> None:
        """Turn the offsets into coordinates, once all variables are there."""
        rank = {line: index for index, line in enumerate(sorted(set(self._lines)))}
        self.place = [
            pitch * rank[line] + offset for line, offset in zip(self._lines, self.place, strict=True)
        ]

    def weld(self, one: int, other: int) -> None:
        """They keep the difference that they have."""
        self._welds.append((one, other))

    def attract(self, low: int, high: int, weight: int) -> None:
        self.pull[low] += weight
        self.pull[high] -= weight

    def tether(self, variable: int, anchor: int, weight: int) -> None:
        """It costs `weight` a unit to change their difference, either way. Both lie on one line."""
        larger = self.add(self._lines[variable], self.place[variable])
        self.gaps[variable, larger], self.gaps[anchor, larger] = 0, self.place[variable] - self.place[anchor]
        self.attract(variable, larger, weight)
        self.attract(anchor, larger, weight)

    def minimise(self, gaps: Gaps, pull: list[int]) -> int:
        """Move to the best place under these gaps. Returns the gain."""
        place, neighbours = self.place, self._welded()
        body_of, shifts, bodies = [-1] * len(place), [0] * len(place), list[int]()
        for first in range(len(place)):
            if body_of[first] < 0:
                members, body_of[first] = [first], len(bodies)
                for member in members:
                    shifts[member] = place[member] - place[first]
                    for other in neighbours[member]:
                        if body_of[other] < 0:
                            body_of[other] = len(bodies)
                            members.append(other)
                bodies.append(place[first])
        body_gaps: Gaps = {}
        for (low, high), gap in gaps.items():
            require(body_gaps, body_of[low], body_of[high], gap + shifts[low] - shifts[high])
        body_pull = [0] * len(bodies)
        for body, force in zip(body_of, pull, strict=True):
            body_pull[body] += force
        shorten(bodies, body_gaps, body_pull)
        self.place = [bodies[body] + shift for body, shift in zip(body_of, shifts, strict=True)]
        return sum(force * (new - old) for force, new, old in zip(pull, self.place, place, strict=True))

    def arcs(self, gaps: Gaps) -> list[dict[int, int]]:
        """For each variable, the gap to each one that it pushes. A weld pushes both ways."""
        place = self.place
        ahead: list[dict[int, int]] = [{} for _ in place]
        for (low, high), gap in gaps.items():
            ahead[low][high] = gap
        for one, other in self._welds:
            ahead[one][other], ahead[other][one] = place[other] - place[one], place[one] - place[other]
        return ahead

    def moves_to_level(self, ahead: list[dict[int, int]], low: int, high: int) -> dict[int, int]:
        """How far each variable has to rise for `low` to reach `high`. It is empty if `high` would move."""
        place, moves = self.place, dict[int, int]()
        distance, waiting = place[high] - place[low], [(0, low)]
        while waiting:
            slack, variable = heappop(waiting)
            if variable not in moves:
                if variable == high:
                    return {}
                moves[variable] = distance - slack
                for other, gap in ahead[variable].items():
                    if (more := slack + place[other] - place[variable] - gap) < distance:
                        heappush(waiting, (more, other))
        return moves

    def _welded(self) -> list[list[int]]:
        neighbours: list[list[int]] = [[] for _ in self.place]
        for one, other in self._welds:
            neighbours[one].append(other)
            neighbours[other].append(one)
        return neighbours
