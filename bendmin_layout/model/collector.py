"""Fewer full passes of Python's garbage collector while a layout runs.

A large layout makes millions of lists, nearly all of which live until it ends. Each full pass walks them
and the caller's whole heap in vain, which takes up to a quarter of the time. Young objects are collected
as usual.
"""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_RARE = 1000


@contextmanager
def few_full_passes() -> Iterator[None]:
    """The threshold belongs to the process, so of several threads only one that raised it puts it back."""
    young, middle, usual = gc.get_threshold()
    try:
        if usual < _RARE:
            gc.set_threshold(young, middle, _RARE)
        yield
    finally:
        young, middle, now = gc.get_threshold()
        if usual < now == _RARE:
            gc.set_threshold(young, middle, usual)
