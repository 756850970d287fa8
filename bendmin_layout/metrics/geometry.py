# cython: wraparound=True
"""From a shape to the coordinates of nodes, routes and labels."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..model.clock import Clock
from ..model.compass import STEPS
from ..model.draft import Draft
from ..model.plane import Point, Rectangle, Size
from ..model.request import Request, Spot
from ..model.shape import Shape
from ..model.wiring import Wiring
from .compaction import place_joints
from .headings import find_headings
from .linkage import Course, Linkage, build_linkage
from .packing import pack
from .page import page_width
from .ports import Ports, place_ports
from .ruler import Ruler
from .trial.comparison import with_lengths

# With more vertices, a component is compacted both ways round for a page only while there is time.
_LARGE = 3000


@dataclass
class _Part:
    """One component, with the coordinates of its joints."""

    ports: Ports
    linkage: Linkage
    xs: list[int]
    ys: list[int]

    def turn_left(self, headings: dict[int, int]) -> None:
        """By a right angle. It must have no label."""
        ports, linkage = self.ports, self.linkage
        self.xs, self.ys = [-y for y in self.ys], self.xs
        ports.half_size = {node: (height, width) for node, (width, height) in ports.half_size.items()}
        ports.offset = {dart: each if headings[dart] & 1 else -each for dart, each in ports.offset.items()}
        linkage.extents = [[south, east, north, west] for east, north, west, south in linkage.extents]
        for course in linkage.courses:
            course.headings[:] = [(heading + 1) & 3 for heading in course.headings]

    def move_to_origin(self) -> tuple[int, int]:
        """Returns the width and the height."""
        size = []
        for axis, values in enumerate((self.xs, self.ys)):
            pairs = list(zip(values, self.linkage.extents, strict=True))
            low = min([value - extent[axis + 2] for value, extent in pairs])
            size.append(max([value + extent[axis] for value, extent in pairs]) - low)
            values[:] = [value - low for value in values]
        return size[0], size[1]


class Geometry:
    """The placed components. Routes are worked out only when asked for."""

    def __init__(self, wiring: Wiring, parts: list[_Part], request: Request, ruler: Ruler) -> None:
        self._wiring, self._parts, self._request, self._ruler = wiring, parts, request, ruler

    def centres(self) -> list[Point]:
        length, centres = self._ruler.length, [(0.0, 0.0)] * self._wiring.node_count
        for part in self._parts:
            for node in part.ports.half_size:
                joint = part.linkage.joint_of[node]
                centres[node] = length(part.xs[joint]), length(part.ys[joint])
        return centres

    def sizes(self) -> Sequence[Size]:
        if self._request.node_sizes is not None:
            return self._request.node_sizes
        length, sizes = self._ruler.length, [(0.0, 0.0)] * self._wiring.node_count
        for part in self._parts:
            for node, (half_width, half_height) in part.ports.half_size.items():
                sizes[node] = length(2 * half_width), length(2 * half_height)
        return sizes

    def label_centres(self) -> dict[Spot, Point]:
        length = self._ruler.length
        return {
            spot: (length(part.xs[joint] + dx), length(part.ys[joint] + dy))
            for part in self._parts
            for spot, joint, (dx, dy) in part.linkage.labels
        }

    def frames(self) -> dict[int, Rectangle]:
        """A shape without constraints has no cluster."""
        return {}

    def routes(self) -> dict[int, list[Point]]:
        sizes, routes = self.sizes(), {}
        for part in self._parts:
            for course in part.linkage.courses:
                strands = self._wiring.strands[course.bundle]
                for index, dart in enumerate(strands):
                    route = self._route(
                        part, course, course.pitch * (len(strands) - 1 - 2 * index) // 2, sizes
                    )
                    routes[dart >> 1] = route[::-1] if dart & 1 else route
        return routes

    def _route(self, part: _Part, course: Course, shift: int, sizes: Sequence[Size]) -> list[Point]:
        """The strand that runs `shift` to the left of its bundle's centre line."""
        length, path = self._ruler.length, self._wiring.path(course.bundle)
        normals = [STEPS[(heading + 1) & 3] for heading in course.headings]

        def on_border(dart: int, heading: int, normal: tuple[int, int]) -> Point:
            node, axis = self._wiring.tail[dart], heading & 1
            joint = part.linkage.joint_of[node]
            centre = part.xs[joint], part.ys[joint]
            along = length(centre[axis]) + STEPS[heading][axis] * sizes[node][axis] / 2
            across = length(centre[1 - axis] + part.ports.offset.get(dart, 0) + shift * normal[1 - axis])
            return (across, along) if axis else (along, across)

        return [
            on_border(path[0], course.headings[0], normals[0]),
            *[
                (length(part.xs[joint] + shift * (x0 + x1)), length(part.ys[joint] + shift * (y0 + y1)))
                for joint, (x0, y0), (x1, y1) in zip(course.bends, normals, normals[1:], strict=False)
            ],
            on_border(path[-1] ^ 1, course.headings[-1] ^ 2, normals[-1]),
        ]


def find_geometry(shape: Shape, request: Request, clock: Clock) -> Geometry:
    """Compact each component, and pack them. A large one gets fewer passes once the time is up."""
    ruler = Ruler(request)
    parts = [_place_component(shape.wiring, draft, request, ruler, clock) for draft in shape.drafts]
    for part, (x, y) in zip(
        parts,
        pack([part.move_to_origin() for part in parts], ruler.node_gap, request.aspect_ratio),
        strict=True,
    ):
        part.xs, part.ys = [x + value for value in part.xs], [y + value for value in part.ys]
    return Geometry(shape.wiring, parts, request, ruler)


def measure(wiring: Wiring, draft: Draft, request: Request, clock: Clock) -> tuple[int, int]:
    """The length of a component's edges between centres, and a multiple of the area of it or of its page."""
    part = _place_component(wiring, draft, request, Ruler(request), clock)
    xs, ys, (across, upward) = part.xs, part.ys, part.linkage.wires
    length = sum(
        [
            wire.weight * (abs(xs[wire.high] - xs[wire.low]) + abs(ys[wire.high] - ys[wire.low]))
            for wire in across + upward
        ]
    )
    size = part.move_to_origin()
    return length, page_width(size, request.aspect_ratio) ** 2 if request.aspect_ratio else size[0] * size[1]


def mirror_for_page(wiring: Wiring, draft: Draft, request: Request, clock: Clock) -> Draft:
    """The shape or its mirror image, which swaps the arrows that point right for those that point down."""
    ruler, draft = Ruler(request), with_lengths(wiring, draft)
    if _has_no_time_to_turn(draft, clock):
        return draft
    options = [draft, draft.mirrored()]
    return options[
        _best_for_page([_place_component(wiring, each, request, ruler, clock) for each in options], request)
    ]


def _best_for_page(parts: list[_Part], request: Request) -> int:
    widths = [page_width(part.move_to_origin(), request.aspect_ratio or 1.0) for part in parts]
    return widths.index(min(widths))


def _has_no_time_to_turn(draft: Draft, clock: Clock) -> bool:
    return len(draft.rotation) > _LARGE and clock.expired()


def _place_component(wiring: Wiring, draft: Draft, request: Request, ruler: Ruler, clock: Clock) -> _Part:
    draft = with_lengths(wiring, draft)
    headings = {} if draft.outer is None else find_headings(wiring, draft, request.leaning)
    part, sizes = _compact(wiring, draft, headings, request, ruler, clock), request.node_sizes
    if request.leaning or draft.outer is None:
        return part
    if request.aspect_ratio and not _has_no_time_to_turn(draft, clock):
        turned = {dart: (heading - 1) & 3 for dart, heading in headings.items()}
        options = [part, _compact(wiring, draft, turned, request, ruler, clock)]
        return options[_best_for_page(options, request)]
    are_square = sizes is None or all(sizes[node][0] == sizes[node][1] for node in part.ports.half_size)
    if are_square and not part.linkage.labels and max(part.ys) - min(part.ys) > max(part.xs) - min(part.xs):
        part.turn_left(headings)
    return part


def _compact(
    wiring: Wiring, draft: Draft, headings: dict[int, int], request: Request, ruler: Ruler, clock: Clock
) -> _Part:
    ports = place_ports(wiring, draft, headings, request, ruler)
    linkage = build_linkage(wiring, draft, headings, ports, request.labels, ruler)
    xs, ys = ([0], [0]) if draft.outer is None else place_joints(linkage, ruler, clock)
    return _Part(ports, linkage, xs, ys)
