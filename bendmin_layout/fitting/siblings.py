"""Children that stand nearly in a row across the flow are put exactly in one."""

from __future__ import annotations

from itertools import pairwise

from .clearance import find_gaps
from .scene import Scene


def level_siblings(scene: Scene, axis: int) -> bool:
    """Short edges alone would stagger them, each by the track of its edge. Returns whether one moved."""
    variables, home = scene.axes[axis], scene.request.constraints.home
    place, pairs = variables.place, list[tuple[int, int]]()
    for children in scene.children.values():
        row = sorted(children, key=lambda node: place[scene.nodes[node][axis]])
        for one, other in pairwise(row):
            low, high = scene.nodes[one][axis], scene.nodes[other][axis]
            next_row = scene.half_size[one][axis] + scene.ruler.edge_gap + scene.half_size[other][axis]
            if place[high] - place[low] < next_row and home.get(one) == home.get(other):
                pairs.append((low, high))
    if all(place[low] == place[high] for low, high in pairs):
        return False
    ahead = variables.arcs(find_gaps(scene, axis))
    for pair in sorted(pairs, key=lambda pair: place[pair[1]] - place[pair[0]]):
        low, high = sorted(pair, key=place.__getitem__)
        if place[low] < place[high]:
            for variable, move in variables.moves_to_level(ahead, low, high).items():
                place[variable] += move
        if place[low] == place[high]:
            variables.weld(low, high)
            ahead[low][high] = ahead[high][low] = 0
    return True
