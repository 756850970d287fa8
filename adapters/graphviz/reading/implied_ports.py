"""The ports that edges get without naming one: from ``samehead``, or from the form of their node."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Hashable, Mapping

from bendmin_layout.model.meaning import Port
from bendmin_layout.model.plane import Size

from ..native.arrows import arrowhead
from ..native.probes import NodeMeasure
from ..native.values import number
from .ports import Ports
from .structure import ENDS, End, Structure, look_of

# The sides by which an edge leaves its tail and enters its head, if it runs straight.
_FACING = {"down": "sn", "right": "ew", "up": "ns", "left": "we"}
# In points. A side shorter than this has room for one edge at most.
_NARROW = 12


def add_implied_ports(
    ports: Ports,
    structure: Structure,
    shapes: Mapping[str, NodeMeasure],
    bars: Container[str],
    way: str | None,
    has_flow: bool,
    is_constrained: bool,
) -> None:
    """`way` is that in which the arrows should point, if there are any."""
    _join_same_ends(ports, structure, shapes, bars, way or "down")
    _join_at_compass_points(ports, structure, bars)
    _use_long_sides(ports, structure, shapes, bars, way)
    # The rest only looks better, which is not worth the proven minimum of a drawing that is free.
    if is_constrained or ports.of_end:
        dots = {name for name, shape in shapes.items() if max(shape.size) < _NARROW and name not in bars}
        # A loop cannot leave a point and come back to it on the same side.
        dots -= {key[0] for key in structure.edges if key[0] == key[1]}
        _join_at_dots(ports, structure, dots, way or "down", has_flow)
        if not (has_flow and way in ("left", "right")):
            _avoid_captions(ports, structure, shapes)


def _join_same_ends(
    ports: Ports, structure: Structure, shapes: Mapping[str, NodeMeasure], bars: Container[str], way: str
) -> None:
    """Give each group of ``samehead`` or ``sametail`` one point, on the side that faces its edges."""
    sides: dict[tuple[str, str], dict[tuple[int, str], list[End]]] = defaultdict(lambda: defaultdict(list))
    for key, end in structure.ends():
        tag = structure.edges[key][f"same{ENDS[end]}"]
        if tag and key[0] != key[1] and (key, end) not in ports.cells:
            named = ports.of_end.get((key, end))
            side = named.sides[0] if named else _long_side(shapes[key[end]].size, _FACING[way][end])
            sides[key[end], side][end, tag].append((key, end))
    for (node, side), by_tag in sides.items():
        groups = [group for group in by_tag.values() if len(group) > 1]
        width, height = shapes[node].size
        for index, group in enumerate(groups):
            share = shapes[node].span * ((index + 1) / (len(groups) + 1) - 0.5)
            offset = (share * width, 0) if side in "ns" else (0, -share * height)
            ports.of_end |= dict.fromkeys(group, Port(side, None if node in bars else offset))
        ports.joined += groups


def _join_at_compass_points(ports: Ports, structure: Structure, bars: Container[str]) -> None:
    """Arrows that look alike and start at ``node:e`` start at one point, as in ``dot``."""
    shared = ports.shared_ends()
    fans: dict[Hashable, list[End]] = defaultdict(list)
    for key, edge in structure.edges.items():
        port, arrows = (
            ports.of_end.get((key, 0)),
            (arrowhead(edge, end, structure.has_arrows) for end in (0, 1)),
        )
        if not port or port.offset is not None or len(port.sides) > 1 or key[0] in bars or key[0] == key[1]:
            continue
        if [arrow != "none" for arrow in arrows] == [False, True] and not edge["taillabel"]:
            fans[key[0], port.sides].append((key, 0))
    for fan in fans.values():
        heads = [ports.terminal(key, 1) for key, _ in fan]
        # An edge that meets others at both ends would seem to link them.
        is_plain = len(set(heads)) == len(fan) > 1 and shared.isdisjoint((key, 1) for key, _ in fan)
        if is_plain and len({look_of(structure.edges[key]) for key, _ in fan}) == 1:
            ports.of_end |= dict.fromkeys(fan, Port(ports.of_end[fan[0]].sides, (0, 0)))
            ports.joined.append(fan)


def _use_long_sides(
    ports: Ports,
    structure: Structure,
    shapes: Mapping[str, NodeMeasure],
    bars: Container[str],
    way: str | None,
) -> None:
    """The edges of a thin node keep off its short sides. If it lies across their `way`, they pass through."""
    for key, end in structure.ends():
        # The search itself knows how edges meet a node that stretches.
        if key[end] not in bars and (sides := _long_sides(shapes[key[end]].size)):
            facing = _FACING[way][end] if way else sides
            ports.of_end.setdefault((key, end), Port(facing if facing in sides else sides))


def _join_at_dots(ports: Ports, structure: Structure, dots: Container[str], way: str, has_flow: bool) -> None:
    """A dot has no room to keep the edges on one side apart.

    So those that look alike there run together, and the others get sides of their own.
    """
    kinds: dict[str, dict[Hashable, list[End]]] = defaultdict(lambda: defaultdict(list))
    for key, end in structure.ends():
        if key[end] in dots:
            edge = structure.edges[key]
            kinds[key[end]][look_of(edge), arrowhead(edge, end, structure.has_arrows)].append((key, end))
    for groups in (list(by_kind.values()) for by_kind in kinds.values()):
        named = "".join(ports.of_end[end].sides for group in groups for end in group if end in ports.of_end)
        loose = [ends for group in groups if (ends := [end for end in group if end not in ports.of_end])]
        free = [side for side in "nesw" if len(groups) == 1 or side not in named]
        for key, end in (end for group in groups for end in group if end in ports.of_end):
            ports.of_end[key, end] = Port(ports.of_end[key, end].sides, (0, 0))
        if len(loose) <= len(free):
            wishes = [[_sides_for(structure, end, way, has_flow) for end in group] for group in loose]
            for group, sides in zip(loose, _share_out(free, wishes), strict=True):
                ports.of_end |= dict.fromkeys(group, Port(sides, (0, 0)))


def _sides_for(structure: Structure, at: End, way: str, has_flow: bool) -> str:
    """All four, the best first."""
    key, end = at
    along, across = _FACING[way], _FACING["right" if way in ("down", "up") else "down"]
    if has_flow and number(structure.edges[key], "minlen", 1) < 1:
        along, across = across, along
    return along[end] + across[end] + across[1 - end] + along[1 - end]


def _share_out(free: list[str], wishes: list[list[str]]) -> list[str]:
    """The sides for each group of ends. Each gets one, and the rest go to those that want them most."""
    shares, free = [""] * len(wishes), free.copy()
    while free and wishes:
        waiting = [group for group, sides in enumerate(shares) if not sides] or range(len(wishes))
        *_, group, side = min(
            (
                min(wish.index(side) for wish in wishes[group]),
                len(shares[group]) - len(wishes[group]),
                group,
                side,
            )
            for group in waiting
            for side in free
        )
        shares[group] += side
        free.remove(side)
    return shares


def _avoid_captions(ports: Ports, structure: Structure, shapes: Mapping[str, NodeMeasure]) -> None:
    """Where text sticks far out of a node on the left and the right, edges take its top and bottom."""
    covered = {name for name, shape in shapes.items() if shape.side_overhang > _NARROW}
    for key, end in structure.ends():
        if key[end] in covered:
            ports.of_end.setdefault((key, end), Port("ns"))


def _long_sides(size: Size) -> str:
    """Those of a thin node; nothing for any other."""
    if min(size) >= _NARROW or max(size) < max(3 * min(size), _NARROW):
        return ""
    return "ns" if size[0] > size[1] else "ew"


def _long_side(size: Size, preferred: str) -> str:
    sides = _long_sides(size) or preferred
    return preferred if preferred in sides else sides[0]
