"""The coordinates along one axis, as variables with least differences between them."""

from __future__ import annotations

from ..metrics.tension import Tension
from ..model.flat import Heap, Ints, ints, resized

_NONE = -1
_ENDLESS = 1 << 61
_FIRST_WORK = 100


class Axis:
    """The places meet every gap at all times. Variables that are welded move as one *body*.

    `welds` holds pairs of variables, `gaps` triples (low, high, gap) and `pulls` triples (low, high,
    weight). They last, while what `require` and `attract` add lasts until `reset`. Gap ``g`` has the
    *ends* ``2g`` at its low variable and ``2g + 1``.
    """

    def __init__(self, places: Ints, welds: Ints, gaps: Ints, pulls: Ints) -> None:
        count = self._count = len(places)
        self._lasting_gaps, self._lasting_pulls = gaps, pulls
        self._base, self._shift = resized(places, count), ints(count)
        """A variable lies at its shift from the base of its body."""
        self._remembered, self._line = ints(count), ints(count)
        """The latter is the number of each body for the solver."""
        self._body, self._next_member, self._size = ints(count), ints(count), ints(count, 1)
        self._pull, self._move, self._moved = ints(count), ints(count), ints(count)
        self._first_end, self._last_end = ints(2 * count, _NONE), ints(2 * count, _NONE)
        """At ``2 * body`` for the gaps ahead of it, and next for those behind."""
        self.gap, self._variable, self._next_end = ints(count), ints(2 * count), ints(2 * count)
        self.gap_count = self._moved_count = self.work = 0
        self._tension, self._heap = Tension(), Heap()
        for variable in range(count):
            self._body[variable] = self._next_member[variable] = variable
        for at in range(0, len(welds), 2):
            self.weld(welds[at], welds[at + 1])

    def at(self, variable: int) -> int:
        return self._base[self._body[variable]] + self._shift[variable]

    def places(self) -> list[int]:
        return [self.at(variable) for variable in range(self._count)]

    def are_welded(self, one: int, other: int) -> bool:
        return self._body[one] == self._body[other]

    def weld(self, one: int, other: int) -> None:
        """They keep the difference that they have."""
        kept, gone = self._body[one], self._body[other]
        if kept == gone:
            return
        if self._size[kept] < self._size[gone]:
            kept, gone = gone, kept
        member = gone
        for _ in range(self._size[gone]):
            self._shift[member] += self._base[gone] - self._base[kept]
            self._body[member] = kept
            member = self._next_member[member]
        self._next_member[kept], self._next_member[gone] = self._next_member[gone], self._next_member[kept]
        self._size[kept] += self._size[gone]
        self._pull[kept] += self._pull[gone]
        self._pull[gone] = 0
        for way in range(2):
            if self._first_end[2 * gone + way] != _NONE:
                self._append(2 * kept + way, self._first_end[2 * gone + way], self._last_end[2 * gone + way])

    def reset(self) -> None:
        self.gap_count = 0
        for body in range(self._count):
            self._first_end[2 * body] = self._first_end[2 * body + 1] = _NONE
            self._pull[body] = 0
        for at in range(0, len(self._lasting_gaps), 3):
            self.require(self._lasting_gaps[at], self._lasting_gaps[at + 1], self._lasting_gaps[at + 2])
        for at in range(0, len(self._lasting_pulls), 3):
            self.attract(self._lasting_pulls[at], self._lasting_pulls[at + 1], self._lasting_pulls[at + 2])

    def require(self, low: int, high: int, gap: int) -> bool:
        """Keep `high` so far above `low`, or no nearer than it is now. False if they are one body."""
        if self.are_welded(low, high):
            return False
        end = 2 * self.gap_count
        if self.gap_count == len(self.gap):
            self._variable, self._next_end = (
                resized(self._variable, 2 * end),
                resized(self._next_end, 2 * end),
            )
            self.gap = resized(self.gap, end)
        self._variable[end], self._variable[end + 1] = low, high
        self._next_end[end] = self._next_end[end + 1] = _NONE
        self._append(2 * self._body[low], end, end)
        self._append(2 * self._body[high] + 1, end + 1, end + 1)
        self.set_gap(self.gap_count, gap)
        self.gap_count += 1
        return True

    def set_gap(self, number: int, gap: int) -> None:
        self.gap[number] = min(gap, self._width(number))

    def attract(self, low: int, high: int, weight: int) -> None:
        """Each unit by which `high` lies above `low` costs `weight`."""
        self._pull[self._body[low]] += weight
        self._pull[self._body[high]] -= weight

    def minimise(self) -> float:
        """Move to the cheapest place, with the first variable at 0. Returns the gain."""
        tension, count = self._tension, 0
        for body in range(self._count):
            self._line[body] = count
            count += self._body[body] == body
        tension.reset(count)
        for number in range(self.gap_count):
            low, high = self._body[self._variable[2 * number]], self._body[self._variable[2 * number + 1]]
            if low != high:
                tension.require(self._line[low], self._line[high], -self._slack(number))
        for body in range(self._count):
            if self._body[body] == body:
                tension.pull[self._line[body]] = self._pull[body]
        tension.solve()
        gain, origin = 0.0, self.at(0) + tension.place[self._line[self._body[0]]]
        for body in range(self._count):
            if self._body[body] == body:
                move = tension.place[self._line[body]]
                gain += self._pull[body] * float(move)
                self._base[body] += move - origin
        return gain

    def cost(self) -> float:
        """What `minimise` makes least."""
        total = 0.0
        for body in range(self._count):
            total -= self._pull[body] * float(self._base[body])
        return total

    def remember(self) -> None:
        self._remembered[:] = self._base

    def restore(self) -> None:
        """Go back to the remembered places. Nothing must have been welded since."""
        self._base[:] = self._remembered

    def plan_push(self, variable: int, distance: int, anchor: int, most_work: int) -> bool:
        """Find what a variable pushes as it moves so far. False if that is `anchor`, or too much to find."""
        self._forget_moves()
        heap, held, last_work = self._heap, self._body[anchor], self.work + most_work
        if distance and self._body[variable] == held:
            return False
        is_down = 1 if distance < 0 else 0
        heap.size = 0
        heap.push(min(distance, -distance), self._body[variable])
        while heap.size and heap.least_key() < 0:
            move, body = -heap.least_key(), heap.pop()
            if self._move[body]:
                continue
            self._move[body], self._moved[self._moved_count] = -move if is_down else move, body
            self._moved_count += 1
            end = self._first_end[2 * body + is_down]
            while end != _NONE:
                self.work += 1
                other, rest = self._body[self._variable[end ^ 1]], move - self._slack(end >> 1)
                if self.work > last_work or (rest > 0 and other == held):
                    return False
                if rest > 0 and not self._move[other]:
                    heap.push(-rest, other)
                end = self._next_end[end]
        return True

    def plan_meeting(self, one: int, other: int, distance: int, most_work: int) -> bool:
        """Plan to move `one` so far, or `other` as far the other way. One of them may have less to push."""
        work = _FIRST_WORK
        while True:
            work, before = min(work, most_work), self.work
            if self.plan_push(one, distance, other, work):
                return True
            if self.work - before <= work:
                return False
            before = self.work
            if self.plan_push(other, -distance, one, work):
                return True
            if self.work - before <= work or work == most_work:
                return False
            work *= 8

    def planned_move(self, variable: int) -> int:
        return self._move[self._body[variable]]

    def push(self) -> None:
        """Carry out the plan."""
        for index in range(self._moved_count):
            self._base[self._moved[index]] += self._move[self._moved[index]]
        self._forget_moves()

    def align(self, one: int, other: int, difference: int, most_work: int) -> bool:
        """Push until `other` lies so far above `one`, and weld them, if that is possible."""
        if not self.plan_meeting(one, other, self.at(other) - self.at(one) - difference, most_work):
            return False
        self.push()
        self.weld(one, other)
        return True

    def slide(self, variable: int, wish: int) -> None:
        """Move it towards a place, until it touches something."""
        body, distance = self._body[variable], wish - self.at(variable)
        is_down = 1 if distance < 0 else 0
        room, end = max(distance, -distance), self._first_end[2 * body + is_down]
        while end != _NONE:
            if self._body[self._variable[end ^ 1]] != body:
                room = min(room, self._slack(end >> 1))
            end = self._next_end[end]
        self._base[body] += -room if is_down else room

    def centre(self, variables: Ints) -> None:
        """Those that nothing pulls go to the middle of their room. Neighbours go there together."""
        heap, count = self._heap, 0
        order, lowest = ints(len(variables)), ints(len(variables))
        heap.size = 0
        self._forget_moves()
        for index in range(len(variables)):
            body = self._body[variables[index]]
            is_bounded = self._first_end[2 * body] != _NONE and self._first_end[2 * body + 1] != _NONE
            if is_bounded and not self._pull[body] and not self._move[body]:
                self._move[body] = 1
                heap.push(self.at(variables[index]), body)
        while heap.size:
            order[count] = body = heap.pop()
            self.slide(body, -_ENDLESS)
            lowest[count], self._move[body] = self._base[body], 0
            count += 1
        for index in range(count - 1, -1, -1):
            self.slide(order[index], _ENDLESS)
        # Between two placements that keep the gaps, every one does.
        for index in range(count):
            self._base[order[index]] = (self._base[order[index]] + lowest[index]) >> 1

    def _append(self, chain: int, first: int, last: int) -> None:
        if self._first_end[chain] == _NONE:
            self._first_end[chain] = first
        else:
            self._next_end[self._last_end[chain]] = first
        self._last_end[chain] = last

    def _width(self, number: int) -> int:
        return self.at(self._variable[2 * number + 1]) - self.at(self._variable[2 * number])

    def _slack(self, number: int) -> int:
        return self._width(number) - self.gap[number]

    def _forget_moves(self) -> None:
        for index in range(self._moved_count):
            self._move[self._moved[index]] = 0
        self._moved_count = 0
