"""Attributes that come from a table have stand-ins for its empty cells."""

from __future__ import annotations


def is_empty(value: object) -> bool:
    """Whether it is None, NaN, or the NA or NaT of pandas."""
    try:
        return value is None or bool(value != value)
    except TypeError:  # NA is neither equal to itself nor unequal.
        return True
    except ValueError:  # An array.
        return False
