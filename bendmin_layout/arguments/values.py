"""Checks of plain arguments: numbers, the seed and the callback."""

from __future__ import annotations

import math
import random
import sys
from numbers import Integral, Real

from ..model.clock import Clock
from ..model.terms import Progress, Seed, Terms


def read_terms(
    max_bends: int | None,
    time_limit: float | None,
    seed: Seed = None,
    progress: Progress | None = None,
    exhaustive: bool = False,
) -> Terms:
    """The clock starts here."""
    return Terms(
        check_max_bends(max_bends),
        Clock(check_time_limit(time_limit)),
        make_rng(seed),
        check_progress(progress),
        check_flag("exhaustive", exhaustive),
    )


def check_max_bends(max_bends: object) -> int | None:
    if max_bends is None:
        return None
    if isinstance(max_bends, bool) or not isinstance(max_bends, Integral):
        raise TypeError(f"max_bends must be an integer or None, not {max_bends!r}")
    if int(max_bends) < 0:
        raise ValueError(f"max_bends must not be negative, but is {max_bends}")
    return int(max_bends)


def check_time_limit(time_limit: object) -> float | None:
    if time_limit is None:
        return None
    seconds = check_number("time_limit", time_limit)
    if not seconds >= 0:
        raise ValueError(f"time_limit must be zero or more seconds, or None, but is {time_limit}")
    return seconds


def check_positive(name: str, value: object) -> float:
    number = check_number(name, value)
    if not 0 < number < math.inf:
        raise ValueError(f"{name} must be positive and finite, but is {value}")
    return number


def check_progress(progress: Progress | None) -> Progress | None:
    if progress is not None and not callable(progress):
        raise TypeError(f"progress must be callable or None, not {progress!r}")
    return progress


def check_flag(name: str, flag: object) -> bool:
    if not (isinstance(flag, bool) or is_from(flag, "numpy", "bool_")):
        raise TypeError(f"{name} must be True or False, not {flag!r}")
    return bool(flag)


def check_number(name: str, value: object) -> float:
    if not is_number(value):
        raise TypeError(f"{name} must be a number, not {value!r}")
    return float(value)  # type: ignore[arg-type]


def make_rng(seed: Seed) -> random.Random:
    """A generator of our own, so that the caller's advances by the same one step in every call."""
    if seed is None or isinstance(seed, Integral):
        return random.Random(int(seed or 0))
    from networkx.utils import create_py_random_state

    try:
        return random.Random(create_py_random_state(seed).random())
    except ValueError:
        raise TypeError(f"seed must be an integer, a random generator or None, not {seed!r}") from None


def is_from(value: object, module: str, name: str) -> bool:
    """As `isinstance`, without importing the class: while it is not imported, it has no instances."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def is_number(value: object) -> bool:
    # The first test is many times quicker than that for the abstract class.
    return type(value) in (float, int) or (isinstance(value, Real) and not isinstance(value, bool))
