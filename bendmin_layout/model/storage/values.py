"""Numbers on their way into a file, and checks of the values that come out of it."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any, TypeVar

T = TypeVar("T")

_LARGEST_EXACT = 2**53


class DamagedError(ValueError):
    """It says what is wrong. `load` adds the name of the file."""


def spelled(number: float) -> float:
    """A whole number has no fraction in the file, as other programs that rewrite JSON would drop it."""
    number = float(number)
    if not math.isfinite(number):
        raise ValueError(f"a drawing with the coordinate {number} cannot be saved")
    return int(number) if number.is_integer() and abs(number) <= _LARGEST_EXACT else number


def all_spelled(numbers: Iterable[float]) -> list[float]:
    return [spelled(number) for number in numbers]


def member(owner: object, key: str) -> Any:
    if not isinstance(owner, dict) or key not in owner:
        raise DamagedError(f'"{key}" is missing')
    return owner[key]


def typed(owner: object, key: str, kind: type[T]) -> T:
    value = member(owner, key)
    if type(value) is not kind:
        raise DamagedError(f'"{key}" cannot be {value!r:.60}')
    return value


def index(value: object, stop: float = math.inf) -> int:
    if type(value) is not int or not 0 <= value < stop:
        raise DamagedError(f"{value!r:.60} is no whole number from 0 to {stop - 1}")
    return value


def indices(owner: object, key: str, stop: float = math.inf, count: int | None = None) -> list[int]:
    return [index(each, stop) for each in _counted(member(owner, key), count)]


def numbers(values: object, count: int) -> tuple[Any, ...]:
    found = _counted(values, count)
    if not all(type(each) in (int, float) and abs(each) < 1e308 for each in found):
        raise DamagedError(f"{values!r:.60} are not all finite numbers")
    return tuple(map(float, found))


def _counted(values: object, count: int | None) -> list[Any]:
    if not isinstance(values, list) or count not in (None, len(values)):
        raise DamagedError(f"{values!r:.60} is no list{'' if count is None else f' of {count} values'}")
    return values
