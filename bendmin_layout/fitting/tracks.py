"""Where the edges meet the sides of their nodes. Edges at one cell share a *track*."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from operator import attrgetter

from ..metrics.ruler import Ruler
from ..model.request import Request
from .wires import Lines, Wires, from_node, side_of

# Where we choose a box, its tracks are this many to the spacing.
_TRACKS_PER_GAP = 4
# To save a jog, a free track goes this share of the way from the middle to a corner.
_WIDEST_SLIDE = 0.8


@dataclass(eq=False)
class Track:
    darts: list[int]
    key: tuple[float, ...]
    """In this order, the edges of a side turn off without crossing each other."""
    has_cell: bool
    low: int = 0
    high: int = 0
    """The range of its offset from the centre of the node."""
    offset: int = 0


@dataclass
class Side:
    node: int
    heading: int
    tracks: list[Track]
    """By rising offset."""
    pitch: int = 0
    """The least distance between them."""


def place_tracks(
    wires: Wires, lines: Lines, tail: Sequence[int], request: Request, ruler: Ruler
) -> tuple[list[Side], dict[int, list[int]]]:
    """The sides that have edges, and half the size of each node. It sets the offsets of the end segments."""
    sides, sizes = _gather(wires, lines, tail, request), request.node_sizes
    half = {
        node: [0, 0] if sizes is None else [ruler.half(length) for length in sizes[node]] for node in lines
    }
    for side in sides if sizes is None else ():
        if len(side.tracks) > 1:
            step, across, box = ruler.gap // (2 * _TRACKS_PER_GAP), ~side.heading & 1, half[side.node]
            box[across], box[1 - across] = (
                max(box[across], step * (len(side.tracks) + 1)),
                max(box[1 - across], 2 * step),
            )
    for side in sides:
        _spread(side, half[side.node][~side.heading & 1], request, ruler)
        for track in side.tracks:
            for dart in track.darts:
                if len(segments := from_node(wires, dart)) > 1 or not dart & 1:
                    segments[0].offset = track.offset
    for out, middle, back in (
        wire for wire in wires.values() if len(wire) == 3 and wire[0].line == wire[2].line
    ):
        # A loop on one side turns towards its second track.
        middle.heading = (middle.heading & 1) + 2 * (back.offset < out.offset)
    return sides, half


def _gather(wires: Wires, lines: Lines, tail: Sequence[int], request: Request) -> list[Side]:
    found: dict[tuple[int, int], dict[object, Track]] = {}
    for edge, segments in wires.items():
        for dart in (2 * edge, 2 * edge + 1):
            node, side, cell = tail[dart], side_of(wires, dart), request.constraints.cell(dart)
            if len(segments) == 1:
                key = 0, *_key_among_straight(dart, side, request)
            else:
                turn = from_node(wires, dart)[1]
                # The sooner an edge turns off, the further out its track lies.
                sign = -1 if (turn.heading ^ 2 * (dart & 1)) & 2 else 1
                if node == tail[dart ^ 1] and len(segments) == 3:
                    sign = 1
                key = sign, -sign * abs(turn.line - lines[node][side & 1]), sign * dart
            tracks = found.setdefault((node, side), {})
            track = tracks.get(cell)
            if cell and track and dart ^ 1 not in track.darts:
                track.darts.append(dart)
                track.key = min(track.key, key, key=lambda key: (abs(key[0]), -key[0] * key[1]))
            else:
                tracks[cell if cell and not track else dart] = Track([dart], key, cell is not None)
    return [Side(*where, sorted(tracks.values(), key=attrgetter("key"))) for where, tracks in found.items()]


def _key_among_straight(dart: int, side: int, request: Request) -> tuple[float, ...]:
    """It is the same at both ends. Two labelled edges have their labels on the outer flanks."""
    across, is_low = ~side & 1, not side & 2
    cells = (request.constraints.cell(dart ^ (end == is_low)) for end in (0, 1))
    return *(cell[across] + cell[across + 2] if cell else 0 for cell in cells), dart >> 1


def _spread(side: Side, half: int, request: Request, ruler: Ruler) -> None:
    count, share = len(side.tracks), request.port_spans.get(side.node, 1)
    step = min(half // (count + 1), int(share * half) // max(1, count - 1))
    limit = max(step * (count - 1), min(int(min(share, _WIDEST_SLIDE) * half), half - ruler.edge_gap // 2))
    for track in side.tracks:
        track.low, track.high = -limit, limit
        if cell := request.constraints.cell(track.darts[0]):
            low, high = (max(-half, min(half, ruler.units(at))) for at in cell[~side.heading & 1 :: 2])
            inset = min((high - low) // 4, ruler.edge_gap // 2)
            track.low, track.high = low + inset, high - inset
    pitch = 2 * step
    if any(track.has_cell for track in side.tracks):
        side.tracks = _in_feasible_order(side.tracks, max(1, step // 8))
        pitch = min(pitch, _widest_pitch(side.tracks))
    if count > 1 and pitch <= 0:
        raise ValueError(
            f"node_size and ports of node {request.node_names[side.node]!r} leave no room "
            f"for the {count} edges that share one of its sides"
        )
    side.pitch = min(pitch, ruler.edge_gap)
    wishes, floor = _wishes(side.tracks, step, limit), None
    for track, wish in zip(side.tracks, wishes, strict=True):
        least = track.low if floor is None else max(track.low, floor)
        track.offset = max(least, min(wish, track.high))
        floor = track.offset + side.pitch
    ceiling = None
    for track in reversed(side.tracks):
        track.offset = min(track.offset, track.high if ceiling is None else min(track.high, ceiling))
        ceiling = track.offset - side.pitch


def _wishes(tracks: list[Track], step: int, limit: int) -> list[int]:
    """Each cell's centre. The others are evenly spread, and a lone straight edge is in the middle."""
    even = [step * (2 * index + 1 - len(tracks)) for index in range(len(tracks))]
    straight = [index for index, track in enumerate(tracks) if not track.key[0]]
    if len(straight) == 1:
        widest = max(straight[0], len(tracks) - 1 - straight[0], 1)
        even = [min(2 * step, limit // widest) * (index - straight[0]) for index in range(len(tracks))]
    return [
        (each.low + each.high) // 2 if each.has_cell else wish
        for each, wish in zip(tracks, even, strict=True)
    ]


def _widest_pitch(tracks: list[Track]) -> int:
    """Only the cells and the two outermost tracks can limit it."""
    bounded = [(at, each) for at, each in enumerate(tracks) if each.has_cell or at in (0, len(tracks) - 1)]
    pitches = ((b.high - a.low) // (j - i) for (i, a), (j, b) in combinations(bounded, 2))
    return min(pitches, default=0)


def _fits(tracks: list[Track], pitch: int) -> bool:
    at = tracks[0].low - pitch
    return all((at := max(at + pitch, track.low)) <= track.high for track in tracks)


def _in_feasible_order(tracks: list[Track], pitch: int) -> list[Track]:
    """The cells in their own order. The free tracks keep theirs, and go where they cross least."""
    if _fits(tracks, pitch):
        return tracks
    order = sorted((each for each in tracks if each.has_cell), key=lambda each: each.low + each.high)
    if not _fits(order, 1):
        order.sort(key=attrgetter("high", "low"))
    start = 0
    free = [each for each in tracks if not each.has_cell]
    for index, track in enumerate(free):
        # The slots that leave room for the free tracks that are still to come.
        slots = [
            slot
            for slot in range(start, len(order) + 1)
            if _fits([*order[:slot], *free[index:], *order[slot:]], pitch)
        ]
        slot = min(
            slots or [start],
            key=lambda slot: sum((each.key > track.key) == (at < slot) for at, each in enumerate(order)),
        )
        order.insert(slot, track)
        start = slot + 1
    return order
