"""The four headings. The y axis points up."""

EAST, NORTH, WEST, SOUTH = range(4)
"""Headings, counter-clockwise. ``heading & 1`` is its axis, and ``heading ^ 2`` its opposite."""

STEPS = (1, 0), (0, 1), (-1, 0), (0, -1)


DIRECTIONS = "right", "up", "left", "down"
"""The caller's word for each heading."""
