"""Sets that were joined. NetworkX has these too, but the command cannot wait for its import."""

from __future__ import annotations

from collections.abc import Iterable


def joined(sets: Iterable[Iterable[int]]) -> list[list[int]]:
    """The unions of those that overlap, each sorted, and in the order of their least members."""
    union_of: dict[int, list[int]] = {}
    for members in sets:
        union: list[int] = []
        for member in members:
            other = union_of.setdefault(member, [member])
            if other is not union:
                if len(other) > len(union):
                    union, other = other, union
                union += other
                for each in other:
                    union_of[each] = union
    return sorted(sorted(union) for member, union in union_of.items() if member == union[0])
