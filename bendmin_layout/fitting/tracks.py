"""Where the edges meet the sides of their nodes: the order of the tracks, and their offsets."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import combinations, pairwise
from operator import attrgetter

from ..metrics.ruler import Ruler
from ..model.arrangement import Bar
from ..model.request import Request
from .weights import Weights
from .wires import Run, Track, Wires

# Where we choose a box, its tracks are this many to the spacing.
_TRACKS_PER_GAP = 4
# A free track goes at most this share of the way from the middle to a corner.
_WIDEST_SLIDE = 0.8
# A node whose edges may use less than this share of a side is round or pointed.
_POINTED = 0.75


def place_tracks(
    wires: Wires, bars: Mapping[int, Bar], weights: Weights, request: Request, ruler: Ruler
) -> dict[int, list[int]]:
    """Sort each side by rising offset. Returns half the size of each node, before bars grow."""
    for tracks in wires.sides.values():
        _sort(tracks, wires)
    half = _half_sizes(wires, bars, request, ruler)
    taps = []
    for (node, heading, _), tracks in wires.sides.items():
        if is_tap(node, heading, bars):
            taps.append((tracks, half[node][~heading & 1]))
        else:
            _spread(tracks, half[node][~heading & 1], weights, request, ruler)
    for tracks in wires.sides.values():
        if len(tracks) > 1 and not is_tap(tracks[0].node, tracks[0].heading, bars):
            _match_parallel_edges(tracks, bars)
    placed: set[Track] = set()
    for tracks, half_length in taps:
        _spread_taps(tracks, half_length, bars, placed, ruler)
    for tracks in wires.sides.values():
        for track in tracks:
            for run in track.runs:
                run.offset = (run.ends[0] or track).offset
    wires.sort_stops()
    return half


def is_tap(node: int, heading: int, bars: Mapping[int, Bar]) -> bool:
    """Whether this is a side along which a bar grows."""
    return node in bars and bars[node].axis != heading & 1


def far_end(track: Track, run: Run) -> Track | None:
    return run.ends[~track.heading >> 1 & 1]


def _sort(tracks: list[Track], wires: Wires) -> None:
    for track in tracks:
        keys = [_key(track, run, wires) for run in track.runs]
        track.key = keys[0] if len(keys) == 1 else min(keys, key=lambda key: (abs(key[0]), -key[0] * key[1]))
    if len(tracks) > 1:
        across = ~tracks[0].heading & 1
        for track in tracks:
            if track.leader:
                track.key = track.leader.key
        tracks.sort(key=lambda track: (track.key, sum(track.cell[across::2]) if track.cell else 0))


def _key(track: Track, run: Run, wires: Wires) -> tuple[float, ...]:
    """The flank to which the run turns at last, or 0. The sooner it does, the further out it lies."""
    if far_end(track, run):
        # Among straight edges it is the same at both ends.
        cells = [end.cell if end else None for end in run.ends]
        return 0, *(sum(cell[1 - run.axis :: 2]) if cell else 0 for cell in cells), run.edges[0]
    turn = run.stops[0 if track.heading & 2 else -1]
    low, high = turn.span
    sign = 1 if low == high else (high > run.line) - (low < run.line)
    return sign, -sign * abs(turn.line - wires.lines[track.node][track.heading]), sign * track.darts[0]


def _half_sizes(
    wires: Wires, bars: Mapping[int, Bar], request: Request, ruler: Ruler
) -> dict[int, list[int]]:
    if sizes := request.node_sizes:
        return {node: [ruler.half(sizes[node][0]), ruler.half(sizes[node][1])] for node in wires.lines}
    step = ruler.gap // (2 * _TRACKS_PER_GAP)
    half = {node: [2 * step * (node in bars)] * 2 for node in wires.lines}
    for (node, heading, _), tracks in wires.sides.items():
        if len(tracks) > 1 and not is_tap(node, heading, bars):
            along, box = heading & 1, half[node]
            box[along], box[1 - along] = (
                max(box[along], 2 * step),
                max(box[1 - along], step * (len(tracks) + 1)),
            )
    return half


def _spread(tracks: list[Track], half: int, weights: Weights, request: Request, ruler: Ruler) -> None:
    count, node, across = len(tracks), tracks[0].node, ~tracks[0].heading & 1
    share = request.port_spans.get(node, 1)
    widest = int(min(share, _WIDEST_SLIDE) * half)
    step = min(half // (count + 1), int(share * half) // max(1, count - 1))
    # On a tiny side, evenly spread edges would hide each other.
    step = max(step, min(ruler.edge_gap // 4, widest // max(1, count - 1)))
    limit = max(step * (count - 1), min(widest, half - ruler.edge_gap // 2))
    if count == 1 and share < _POINTED:
        limit = 0
    for track in tracks:
        track.low, track.high = -limit, limit
        if track.cell:
            low, high = (max(-half, min(half, ruler.units(at))) for at in track.cell[across::2])
            inset = min((high - low) // 4, ruler.edge_gap // 2)
            track.low, track.high = low + inset, high - inset
    heavy = weights.heaviest(tracks)
    if count == 1:
        tracks[0].offset = (tracks[0].low + tracks[0].high) // 2
    elif any(track.cell for track in tracks):
        tracks[:] = _in_feasible_order(tracks, max(1, step // 8))
        _place_among_cells(tracks, step, limit, ruler.edge_gap)
    else:
        for track, offset in zip(tracks, _offsets(tracks, heavy, step, limit, ruler.edge_gap), strict=True):
            track.offset = offset
    if count > 1 and any(a.offset >= b.offset for a, b in pairwise(tracks)):
        raise ValueError(
            f"node_size and ports of node {request.node_names[node]!r} leave no room "
            f"for the {count} edges that share one of its sides"
        )
    if heavy and not heavy.cell:
        heavy.low = heavy.high = heavy.offset


def _offsets(tracks: list[Track], heavy: Track | None, step: int, limit: int, gap: int) -> list[int]:
    """Evenly spread, but with a heavy edge or a lone straight one in the middle."""
    count, flanks = len(tracks), [track.key[0] for track in tracks]
    below, above = flanks.count(-1), flanks.count(1)
    middle = tracks.index(heavy) if heavy else below if below + above == count - 1 else None
    least_pitch = step if 4 * step >= gap else 2 * step
    if middle is not None and (heavy or limit >= least_pitch * max(below, above)):
        below, above, inner = middle, count - 1 - middle, 2 * step
    elif below and above and below + above == count and 2 * step < gap <= limit:
        inner = step
    else:
        return [step * (2 * index + 1 - count) for index in range(count)]
    # With a full gap between them, the edges that turn to opposite flanks can do so on one line.
    least = gap // 2 if below and above and gap <= limit else 0

    def flank(size: int) -> list[int]:
        first = max(least, min(inner, limit // max(1, size)))
        pitch = min(2 * step, (limit - first) // max(1, size - 1))
        return [first + pitch * index for index in range(size)]

    return [-offset for offset in flank(below)[::-1]] + [0] * (count - below - above) + flank(above)


def _place_among_cells(tracks: list[Track], step: int, limit: int, gap: int) -> None:
    """Each at the centre of its cell, or as near to that as the others allow."""
    pitch = min(2 * step, _widest_pitch(tracks), gap)
    floor = None
    for track, offset in zip(tracks, _offsets(tracks, None, step, limit, gap), strict=True):
        wish = (track.low + track.high) // 2 if track.cell else offset
        least = track.low if floor is None else max(track.low, floor)
        track.offset = max(least, min(wish, track.high))
        floor = track.offset + pitch
    ceiling = None
    for track in reversed(tracks):
        track.offset = min(track.offset, track.high if ceiling is None else min(track.high, ceiling))
        ceiling = track.offset - pitch


def _match_parallel_edges(tracks: list[Track], bars: Mapping[int, Bar]) -> None:
    """Straight edges between two sides take the narrower of their two pitches."""
    pairs = [(track, far) for track in tracks if (far := far_end(track, track.runs[0]))]
    if len(pairs) < 2 or any(a.cell or b.cell or a.low == a.high for a, b in pairs):
        return
    (first, first_far), (last, last_far) = pairs[0], pairs[-1]
    spare = (last.offset - first.offset) - (last_far.offset - first_far.offset)
    is_in_order = all(a[1].offset < b[1].offset for a, b in pairwise(pairs))
    if spare >= 0 and is_in_order and not is_tap(first_far.node, first_far.heading, bars):
        start, stop = tracks.index(first), tracks.index(last) + 1
        if stop - start == len(pairs):
            shift = first.offset + spare // 2 - first_far.offset
            for track, far in pairs:
                track.offset = far.offset + shift


def _spread_taps(
    tracks: list[Track], half: int, bars: Mapping[int, Bar], placed: set[Track], ruler: Ruler
) -> None:
    """A bar has room for all. Straight edges take the offsets of their other ends, where those are known."""
    limit = half - min(half // 2, ruler.edge_gap // 2)
    known = {}
    for track in tracks:
        track.low, track.high = -limit, limit
        far = far_end(track, track.runs[0])
        if far and (far in placed or not is_tap(far.node, far.heading, bars)):
            known[track] = far.offset
    start = next((index for index, track in enumerate(tracks) if track in known), 0)
    others = [track for track in tracks[start:] if track not in known]
    tracks[start:] = [*sorted(known, key=known.__getitem__), *others]
    offset = known.get(tracks[start], 0) - (start + 1) * ruler.edge_gap
    for track in tracks:
        track.offset = offset = known.get(track, offset + ruler.edge_gap)
    placed.update(tracks)


def _widest_pitch(tracks: list[Track]) -> int:
    """Only the cells and the two outermost tracks can limit it."""
    bounded = [(at, each) for at, each in enumerate(tracks) if each.cell or at in (0, len(tracks) - 1)]
    pitches = ((b.high - a.low) // (j - i) for (i, a), (j, b) in combinations(bounded, 2))
    return min(pitches, default=0)


def _fits(tracks: list[Track], pitch: int) -> bool:
    at = tracks[0].low - pitch
    return all((at := max(at + pitch, track.low)) <= track.high for track in tracks)


def _in_feasible_order(tracks: list[Track], pitch: int) -> list[Track]:
    """The cells in their own order. The free tracks keep theirs, and go where they cross least."""
    if _fits(tracks, pitch):
        return tracks
    order = sorted((each for each in tracks if each.cell), key=lambda each: each.low + each.high)
    if not _fits(order, 1):
        order.sort(key=attrgetter("high", "low"))
    start = 0
    free = [each for each in tracks if not each.cell]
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
