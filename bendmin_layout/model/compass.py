"""The four headings. The y axis points up."""

EAST, NORTH, WEST, SOUTH = range(4)
"""Headings, counter-clockwise. ``heading & 1`` is its axis, and ``heading ^ 2`` its opposite."""

STEPS = (1, 0), (0, 1), (-1, 0), (0, -1)

ALL_SIDES = 0b1111
"""As a set of sides with a bit for each heading."""


DIRECTIONS = "right", "up", "left", "down"
"""The caller's word for each heading."""
