"""What kernels use in place of lists, `heapq` and `random`: flat arrays of 64-bit integers."""

from __future__ import annotations

from array import array
from typing import TypeAlias

Ints: TypeAlias = "array[int]"
"""Compiled, a kernel sees it through a view. So it only indexes it, takes its length and assigns slices."""

_ZERO = array("q", [0])


def ints(count: int, value: int = 0) -> Ints:
    return (array("q", [value]) if value else _ZERO) * count


def resized(values: Ints, count: int) -> Ints:
    """A copy with `count` entries. New ones are 0."""
    copy = ints(count)
    kept = min(count, len(values))
    copy[:kept] = values[:kept]
    return copy


class Heap:
    """A binary heap of items, by their keys and then by themselves. It grows as needed."""

    def __init__(self) -> None:
        self.size = 0
        self._pairs = ints(64)

    def least_key(self) -> int:
        return self._pairs[0]

    def push(self, key: int, item: int) -> None:
        at = 2 * self.size
        if at == len(self._pairs):
            self._pairs = resized(self._pairs, 2 * at)
        self.size += 1
        while at:
            parent = (at - 2) >> 2 << 1
            if not self._precedes(key, item, parent):
                break
            self._put(at, self._pairs[parent], self._pairs[parent + 1])
            at = parent
        self._put(at, key, item)

    def pop(self) -> int:
        """The first item."""
        first = self._pairs[1]
        self.size -= 1
        end = 2 * self.size
        key, item = self._pairs[end], self._pairs[end + 1]
        at, child = 0, 2
        while child < end:
            if child + 2 < end and self._precedes(self._pairs[child + 2], self._pairs[child + 3], child):
                child += 2
            if self._precedes(key, item, child):
                break
            self._put(at, self._pairs[child], self._pairs[child + 1])
            at, child = child, 2 * child + 2
        self._put(at, key, item)
        return first

    def _precedes(self, key: int, item: int, at: int) -> bool:
        return key < self._pairs[at] or (key == self._pairs[at] and item < self._pairs[at + 1])

    def _put(self, at: int, key: int, item: int) -> None:
        self._pairs[at], self._pairs[at + 1] = key, item


class Dice:
    """Park and Miller's generator. Its products fit 64 bits, so both builds draw the same numbers."""

    def __init__(self, seed: int) -> None:
        # Neighbouring seeds would start with nearly the same numbers.
        self._state = 1 + (seed + 0x9E37_79B9) ** 3 % 0x7FFF_FFFE

    def below(self, limit: int) -> int:
        """A number from 0 to ``limit - 1``, for a limit of up to 2 ** 31."""
        self._state = self._state * 48271 % 0x7FFF_FFFF
        return self._state * limit >> 31

    def fraction(self) -> float:
        return self.below(0x4000_0000) / 0x4000_0000

    def shuffle(self, values: Ints, count: int) -> None:
        """Shuffle the first `count` values."""
        for last in range(count - 1, 0, -1):
            other = self.below(last + 1)
            values[last], values[other] = values[other], values[last]
