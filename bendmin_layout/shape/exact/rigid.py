"""R-nodes: one flow problem on the skeleton, with an arc for each child's table."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from itertools import groupby, pairwise

from ...model.clock import Clock
from ...model.darts import mirrored, starting_after, trace_faces
from ...topology.spqr import Skeleton, SPQRTree
from ..flow.curve import FAR, FREE, UNIT, Curve, pinned
from ..flow.min_cost import Flow
from .spirality import FULL_TURN, Choice, Table, corner_share

# Flow costs count this many to the bend, so that the slopes of a convex hull are integers.
_SCALE = 2520
# A spirality at which every table has long been linear.
_LINEAR = FAR >> 4


def _hull(table: Table, low: int = -FAR, high: int = FAR) -> Curve:
    """A convex curve below `table` between two flows, and equal to it at both.

    An arc's flow is its spirality, rounded down.
    """
    reach = table.reach // 2 + 1
    corners: list[tuple[int, int]] = []
    for flow in sorted({low, high, *range(max(low, -reach), min(high, reach) + 1)}):
        cost = _SCALE * table(2 * flow + table.parity)
        while len(corners) > 1:
            (x0, y0), (x1, y1) = corners[-2:]
            if (y1 - y0) * (flow - x1) < (cost - y1) * (x1 - x0):
                break
            corners.pop()
        corners.append((flow, cost))
    # A fractional slope becomes its two integer neighbours, which stays below the chord.
    pieces = []
    for (x0, y0), (x1, y1) in pairwise(corners):
        slope, steeper = divmod(y1 - y0, x1 - x0)
        pieces += [(slope, x1 - x0 - steeper)] + [(slope + 1, steeper)] * (steeper > 0)
    breaks, slopes = [low], []
    for slope, group in groupby(sorted(pieces), key=lambda piece: piece[0]):
        slopes.append(slope)
        breaks.append(breaks[-1] + sum(length for _, length in group))
    return Curve(breaks, slopes, min(cost for _, cost in corners))


class Rigid:
    """Lemma 7, without listing tuples of spiralities.

    Flow is left turns. It enters a face from the children beside it, and leaves it for the flat
    corners of vertices of degree 3. With convex tables one flow finds the best tuple. The others
    are replaced by their convex hulls, and we branch where that is too hopeful.
    """

    def __init__(
        self,
        tree: SPQRTree,
        skeleton: Skeleton,
        behind: Mapping[int, Table],
        clock: Clock,
        ceiling: Callable[[], int],
    ) -> None:
        self._tree, self._skeleton, self._behind = tree, skeleton, behind
        self._clock, self._ceiling = clock, ceiling
        self._faces, self._face_of = trace_faces(skeleton.rotation.values())
        self._arc = {edge: arc for arc, edge in enumerate(skeleton.edges)}
        self._parity = [
            (tree.width[2 * edge] == 2) ^ (tree.width[2 * edge + 1] == 2) for edge in skeleton.edges
        ]
        self._flat_arc: dict[int, int] = {}
        self._unknown = list(skeleton.edges)
        self._nonconvex: list[int] = []
        self._outer = max(range(len(self._faces)), key=lambda face: len(self._faces[face]))
        self._base = self._build()

    def table(self, edge: int) -> Table:
        """Exact below the ceiling. Entries at or above it only say that they are."""
        flow, arc = self._opened_at(edge), self._arc[edge]
        slope, parity, ceiling = self._cut_weight(edge), self._parity[arc], self._ceiling()
        if not flow.solve(_SCALE * (ceiling - 1)):
            return Table(parity, [ceiling], slope)
        start = flow.units(arc)
        middle = self._cost_at(flow.copy(), arc, start, ceiling)
        up, down = (self._sweep(flow.copy(), arc, step, middle, slope) for step in (1, -1))

        def cost(spirality: int) -> int:
            distance = (spirality >> 1) - start
            costs = up if distance >= 0 else down
            known = min(abs(distance), len(costs) - 1)
            return costs[known] + slope * (abs(distance) - known)

        reach = 2 * (abs(start) + max(len(up), len(down)))
        return Table(parity, [min(cost(s), cost(-s)) for s in range(parity, reach + 2, 2)], slope)

    def is_below(self, edge: int, cutoff: int) -> bool:
        """False only if all of `table(edge)` is at least `cutoff`. Far quicker than the table."""
        return self._opened_at(edge).solve(_SCALE * (cutoff - 1))

    def choose(self, edge: int, spirality: int, cost: int) -> Choice:
        """A drawing for an entry of the table, whose `cost` is known."""
        for sign in (1, -1):
            flow = self._opened_at(edge)
            flow.set_curve(self._arc[edge], pinned(sign * spirality >> 1))
            for _, found in self._ever_cheaper(flow, cost + 1, self._arc[edge], is_search=False):
                return self._choice(found, mirror=sign < 0)
        raise AssertionError("a table entry has no drawing")

    def roots(self, cutoff: int, flat_at: int | None) -> Iterator[tuple[int, Choice, int]]:
        """Ever cheaper drawings below `cutoff` with the outer face in this skeleton."""
        self._update_base()
        if flat_at is None:
            roomy = sorted(self._faces, key=lambda walk: -sum(self._behind[d >> 1].reach + 2 for d in walk))
            corners = [walk[0] for walk in roomy]
        else:
            corners = self._skeleton.rotation[flat_at]
        for corner in corners:
            flow = self._base.copy()
            flow.add_supply(self._outer, -FULL_TURN)
            flow.add_supply(self._face_of[corner], FULL_TURN)
            if flat_at is not None:
                flow.set_curve(self._flat_arc[corner], pinned(1))
            for cost, found in self._ever_cheaper(flow, cutoff):
                cutoff = cost
                yield cost, self._choice(found), corner

    def _build(self) -> Flow:
        tree, face_of, skeleton = self._tree, self._face_of, self._skeleton
        turns = [-FULL_TURN] * len(self._faces)
        turns[self._outer] = FULL_TURN
        for ring in skeleton.rotation.values():
            for dart, following in pairwise([*ring, ring[0]]):
                turns[face_of[dart]] += corner_share(tree.width[dart], tree.width[following])
        for edge, parity in zip(skeleton.edges, self._parity, strict=True):
            turns[face_of[2 * edge]] += parity
            turns[face_of[2 * edge + 1]] -= parity
        flow = Flow([doubled // 2 for doubled in turns])
        for edge in skeleton.edges:
            flow.add_arc(face_of[2 * edge + 1], face_of[2 * edge], FREE)
        for vertex, ring in skeleton.rotation.items():
            if tree.degree[vertex] == 3:
                node = flow.add_node(-1)
                self._flat_arc.update({dart: flow.add_arc(face_of[dart], node, UNIT) for dart in ring})
        return flow

    def _update_base(self) -> None:
        """Give the arcs the tables that have become known. All queries restart from this flow."""
        hulls: dict[Table, Curve] = {}
        for edge in self._unknown:
            if table := self._behind.get(edge):
                if table not in hulls:
                    hulls[table] = _hull(table)
                self._base.set_curve(self._arc[edge], hulls[table])
                if not table.is_convex:
                    self._nonconvex.append(self._arc[edge])
        self._unknown = [edge for edge in self._unknown if edge not in self._behind]
        self._base.solve()

    def _opened_at(self, edge: int) -> Flow:
        """The network with `edge` as the parent: the outer face is beyond it (Lemma 6)."""
        self._update_base()
        flow = self._base.copy()
        flow.add_supply(self._outer, -FULL_TURN)
        flow.add_supply(self._face_of[2 * edge], FULL_TURN // 2)
        flow.add_supply(self._face_of[2 * edge + 1], FULL_TURN // 2)
        flow.set_curve(self._arc[edge], FREE)
        return flow

    def _cut_weight(self, edge: int) -> int:
        """The weight of a lightest cut between the ends of `edge`: a shortest path of faces."""
        around = starting_after(self._skeleton.rotation[self._tree.tail[2 * edge]], 2 * edge)[:-1]
        if sum(self._behind[dart >> 1].slope for dart in around) == 2:
            return 2
        dual = Flow([0] * len(self._faces))
        for other in self._skeleton.edges:
            if other != edge:
                slope = self._behind[other].slope
                curve = Curve((-1, 0, 1), (-slope, slope))
                dual.add_arc(self._face_of[2 * other], self._face_of[2 * other + 1], curve)
        dual.add_supply(self._face_of[2 * edge], 1)
        dual.add_supply(self._face_of[2 * edge + 1], -1)
        dual.solve()
        return dual.value

    def _sweep(self, flow: Flow, arc: int, step: int, first_cost: int, slope: int) -> list[int]:
        """The costs from the relaxed optimum outwards, until they are linear or pass the ceiling."""
        costs, position, ceiling = [first_cost], flow.units(arc), self._ceiling()
        far_cost = None
        while True:
            position += step
            before = flow.value
            costs.append(self._cost_at(flow, arc, position, min(ceiling, costs[-1] + slope)))
            if flow.value > _SCALE * (ceiling - 1):
                return costs
            if flow.value - before == _SCALE * slope:
                # The relaxation is linear from here on. The true cost may still be above it, and
                # is linear once it meets the line through its value far out.
                if flow.value > _SCALE * (costs[-1] - 1):
                    return costs
                rise = slope * (_LINEAR - step * position)
                if far_cost is None:
                    far_cost = self._cost_at(flow.copy(), arc, step * _LINEAR, costs[-1] + rise)
                if costs[-1] + rise <= far_cost:
                    return costs

    def _cost_at(self, flow: Flow, arc: int, position: int, cap: int) -> int:
        """The cost with the parent's flow at `position`, or `cap` if that is less.

        Leaves `flow` at the relaxed optimum for that position.
        """
        flow.set_curve(arc, pinned(position))
        flow.solve()
        return min((cost for cost, _ in self._ever_cheaper(flow, cap, arc)), default=cap)

    def _ever_cheaper(
        self, start: Flow, cutoff: int, parent: int = -1, is_search: bool = True
    ) -> Iterator[tuple[int, Flow]]:
        """Branch and bound: flows below `cutoff` under the true tables. The last is the cheapest.

        To retrace a known minimum is not a search, and goes on after the time is up.
        """
        stack, edges = [start], self._skeleton.edges
        while stack:
            if is_search:
                self._clock.check()
            flow = stack.pop()
            if not flow.solve(_SCALE * (cutoff - 1)):
                continue
            gaps = {
                arc: _SCALE * self._behind[edges[arc]](2 * flow.units(arc) + self._parity[arc])
                - flow.curves[arc].cost(flow.units(arc))
                for arc in self._nonconvex
                if arc != parent
            }
            cost = (flow.value + sum(gaps.values())) // _SCALE
            if cost < cutoff:
                cutoff = cost
                yield cost, flow
            if flow.value <= _SCALE * (cutoff - 1):
                arc = max(gaps, key=gaps.__getitem__)
                here, curve = flow.units(arc), flow.curves[arc]
                branches = flow.copy(), flow.copy()
                for branch, ends in zip(
                    branches, ((curve.lowest, here), (here + 1, curve.highest)), strict=True
                ):
                    branch.set_curve(arc, _hull(self._behind[edges[arc]], *ends))
                    branch.solve(_SCALE * (cutoff - 1))
                stack += sorted(branches, key=lambda branch: -branch.value)

    def _choice(self, flow: Flow, mirror: bool = False) -> Choice:
        rotation, sign = self._skeleton.rotation, -1 if mirror else 1
        flats = [dart for dart, arc in self._flat_arc.items() if flow.units(arc)]
        if mirror:
            flats = [starting_after(rotation[self._tree.tail[dart]], dart)[0] for dart in flats]
        spirality = {
            edge: sign * (2 * flow.units(arc) + self._parity[arc]) for edge, arc in self._arc.items()
        }
        return Choice(mirrored(rotation) if mirror else rotation, flats, spirality)
