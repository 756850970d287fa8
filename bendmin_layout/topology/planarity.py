"""The left-right planarity test of de Fraysseix and Rosenstiehl, in the form that Brandes gave it.

NetworkX has it too, but that takes a quarter of a first drawing's time, and the command would wait for
its import.

A depth-first search orients the edges. A graph is planar just if its back edges can be shared out between
the left and the right of the tree without conflict. An *interval* is a run of back edges that have to be
on one side, linked by `_ref` from its high to its low end. Conflicting intervals lie in pairs on a stack.
"""

from __future__ import annotations

from ..model.flat import Heap, ints

_NONE = -1
# The place of each interval in a pair. Its low end comes first.
_LEFT, _RIGHT = 0, 2


def planar_rotation(tail: list[int], vertex_count: int) -> list[list[int]] | None:
    """The darts around each vertex of a connected simple graph in some embedding, or None if it has none."""
    test = _LeftRight(tail, vertex_count)
    test.orient()
    return test.embed() if test.is_planar() else None


class _LeftRight:
    """An edge goes by the dart along which the search took it. No loop recurses."""

    def __init__(self, tail: list[int], vertex_count: int) -> None:
        darts = len(tail)
        self._tail, self._heap = ints(darts), Heap()
        self._height, self._parent = ints(vertex_count, _NONE), ints(vertex_count, _NONE)
        # The darts that leave a vertex form a list: at first all, and later the oriented ones, sorted.
        self._first, self._next, self._cursor = ints(vertex_count, _NONE), ints(darts), ints(vertex_count)
        self._low, self._second_low, self._nesting = ints(darts, _NONE), ints(darts), ints(darts)
        self._ref, self._side = ints(darts, _NONE), ints(darts, 1)
        self._low_edge, self._bottom = ints(darts), ints(darts)
        self._stack, self._top = ints(2 * darts + 4), -4
        self._after, self._before = ints(darts), ints(darts)
        for dart in range(darts - 1, -1, -1):
            self._tail[dart] = tail[dart]
            self._prepend(dart)

    def orient(self) -> None:
        """Find how low each edge returns, and so how it nests among those of its vertex."""
        self._cursor[:] = self._first
        vertex = self._height[0] = 0
        while self._cursor[vertex] != _NONE or vertex:
            edge = self._cursor[vertex]
            if edge == _NONE:
                edge = self._parent[vertex]
                vertex = self._tail[edge]
                self._pass_up(edge)
                continue
            self._cursor[vertex], head = self._next[edge], self._tail[edge ^ 1]
            if self._low[edge ^ 1] == _NONE:
                self._low[edge] = self._second_low[edge] = self._height[vertex]
                if self._height[head] == _NONE:
                    self._parent[head], self._height[head] = edge, self._height[vertex] + 1
                    vertex = head
                else:
                    self._low[edge] = self._height[head]
                    self._pass_up(edge)

    def is_planar(self) -> bool:
        self._sort_by_nesting()
        vertex = 0
        while self._cursor[vertex] != _NONE or vertex:
            edge = self._cursor[vertex]
            if edge == _NONE:
                edge = self._parent[vertex]
                vertex = self._tail[edge]
                self._drop_edges_to(vertex, edge)
            else:
                self._bottom[edge] = self._top
                if self._parent[self._tail[edge ^ 1]] == edge:
                    vertex = self._tail[edge ^ 1]
                    continue
                self._low_edge[edge] = edge
                self._push(_NONE, _NONE, edge, edge)
            if self._low[edge] < self._height[vertex]:
                if edge == self._first[vertex]:
                    self._low_edge[self._parent[vertex]] = self._low_edge[edge]
                elif not self._constrain(edge, self._parent[vertex]):
                    return False
            self._cursor[vertex] = self._next[edge]
        return True

    def embed(self) -> list[list[int]]:
        for edge in range(len(self._tail)):
            self._nesting[edge] *= self._settle_side(edge)
        self._sort_by_nesting()
        for vertex in range(len(self._first)):
            self._start_ring(vertex)
        # Where back edges arrive: beside the tree edge by which the search left their head.
        leftmost, rightmost, vertex = ints(len(self._first)), ints(len(self._first)), 0
        while self._cursor[vertex] != _NONE or vertex:
            edge = self._cursor[vertex]
            if edge == _NONE:
                vertex = self._tail[self._parent[vertex]]
                continue
            self._cursor[vertex], head = self._next[edge], self._tail[edge ^ 1]
            if self._parent[head] == edge:
                leftmost[vertex] = rightmost[vertex] = edge
                vertex = head
            elif self._side[edge] > 0:
                self._insert_after(rightmost[head], edge ^ 1)
            else:
                self._insert_after(self._before[leftmost[head]], edge ^ 1)
                leftmost[head] = edge ^ 1
        return [self._read_ring(vertex) for vertex in range(len(self._first))]

    def _prepend(self, dart: int) -> None:
        self._next[dart] = self._first[self._tail[dart]]
        self._first[self._tail[dart]] = dart

    def _pass_up(self, edge: int) -> None:
        vertex, low, second = self._tail[edge], self._low[edge], self._second_low[edge]
        self._nesting[edge] = 2 * low + (second < self._height[vertex])
        above = self._parent[vertex]
        if above == _NONE:
            return
        if low < self._low[above]:
            self._second_low[above] = min(self._low[above], second)
            self._low[above] = low
        else:
            self._second_low[above] = min(self._second_low[above], second if low == self._low[above] else low)

    def _sort_by_nesting(self) -> None:
        for edge in range(len(self._tail)):
            self._first[self._tail[edge]] = _NONE
            if self._low[edge] != _NONE:
                self._heap.push(-self._nesting[edge], -edge)
        while self._heap.size:
            self._prepend(-self._heap.pop())
        self._cursor[:] = self._first

    def _push(self, left_low: int, left_high: int, right_low: int, right_high: int) -> None:
        self._top += 4
        self._stack[self._top + _LEFT], self._stack[self._top + _LEFT + 1] = left_low, left_high
        self._stack[self._top + _RIGHT], self._stack[self._top + _RIGHT + 1] = right_low, right_high

    def _low_end(self, side: int) -> int:
        """Of an interval of the topmost pair."""
        return self._stack[self._top + side]

    def _high_end(self, side: int) -> int:
        return self._stack[self._top + side + 1]

    def _conflicts(self, side: int, edge: int) -> bool:
        return self._high_end(side) != _NONE and self._low[self._high_end(side)] > self._low[edge]

    def _constrain(self, edge: int, above: int) -> bool:
        """All that returns from `edge` goes to the right, and what is in its way to the left."""
        left_low = left_high = right_low = right_high = _NONE
        while self._top != self._bottom[edge]:
            side = _RIGHT if self._low_end(_LEFT) == _NONE else _LEFT
            if self._low_end(side ^ _RIGHT) != _NONE:
                return False
            if self._low[self._low_end(side)] <= self._low[above]:
                self._ref[self._low_end(side)] = self._low_edge[above]
            else:
                right_high = self._join(right_low, right_high, side)
                right_low = self._low_end(side)
            self._top -= 4
        while self._top >= 0 and (self._conflicts(_LEFT, edge) or self._conflicts(_RIGHT, edge)):
            side = _LEFT if self._conflicts(_RIGHT, edge) else _RIGHT
            if self._conflicts(side, edge):
                return False
            if self._low_end(side) != _NONE:
                right_high = self._join(right_low, right_high, side)
                right_low = self._low_end(side)
            left_high = self._join(left_low, left_high, side ^ _RIGHT)
            left_low = self._low_end(side ^ _RIGHT)
            self._top -= 4
        if left_low != _NONE or right_low != _NONE:
            self._push(left_low, left_high, right_low, right_high)
        return True

    def _join(self, low: int, high: int, side: int) -> int:
        """Hang an interval of the topmost pair below another one. Returns the high end of both."""
        if low == _NONE:
            return self._high_end(side)
        self._ref[low] = self._high_end(side)
        return high

    def _drop_edges_to(self, vertex: int, edge: int) -> None:
        """The search is back at this vertex, from this tree edge."""
        while (
            self._top >= 0 and min(self._returns_to(_LEFT), self._returns_to(_RIGHT)) == self._height[vertex]
        ):
            if self._low_end(_LEFT) != _NONE:
                self._side[self._low_end(_LEFT)] = -1
            self._top -= 4
        if self._top >= 0:
            self._trim(_LEFT, vertex)
            self._trim(_RIGHT, vertex)
        if self._low[edge] < self._height[vertex]:
            left, right = self._high_end(_LEFT), self._high_end(_RIGHT)
            self._ref[edge] = left if right == _NONE or self._conflicts(_LEFT, right) else right

    def _returns_to(self, side: int) -> int:
        return len(self._height) if self._low_end(side) == _NONE else self._low[self._low_end(side)]

    def _trim(self, side: int, vertex: int) -> None:
        low, high = self._low_end(side), self._high_end(side)
        while high != _NONE and self._tail[high ^ 1] == vertex:
            high = self._ref[high]
        if high == _NONE and low != _NONE:
            self._ref[low], self._side[low] = self._low_end(side ^ _RIGHT), -1
            low = _NONE
        self._stack[self._top + side], self._stack[self._top + side + 1] = low, high

    def _settle_side(self, edge: int) -> int:
        """Until now, a side was relative to that of the edge's `_ref`."""
        count = 0
        while self._ref[edge] != _NONE:
            self._stack[count] = edge
            edge, count = self._ref[edge], count + 1
        for index in range(count - 1, -1, -1):
            self._side[self._stack[index]] *= self._side[edge]
            edge = self._stack[index]
            self._ref[edge] = _NONE
        return self._side[edge]

    def _ring_start(self, vertex: int) -> int:
        return self._parent[vertex] ^ 1 if vertex else self._first[vertex]

    def _start_ring(self, vertex: int) -> None:
        """With the darts that the search took from here, and the one to its parent."""
        start, dart = self._ring_start(vertex), self._first[vertex]
        self._after[start] = self._before[start] = start
        while dart != _NONE:
            if dart != start:
                self._insert_after(self._before[start], dart)
            dart = self._next[dart]

    def _insert_after(self, anchor: int, dart: int) -> None:
        following = self._after[anchor]
        self._before[dart], self._after[dart] = anchor, following
        self._after[anchor] = self._before[following] = dart

    def _read_ring(self, vertex: int) -> list[int]:
        start = self._ring_start(vertex)
        ring, dart = [start], self._after[start]
        while dart != start:
            ring.append(dart)
            dart = self._after[dart]
        return ring
