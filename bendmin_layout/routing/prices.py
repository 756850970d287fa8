"""What the search pays for each flaw. A bend costs 100."""

BEND = 100.0
CROSSING = 400.0
STEP = 7.0
"""An edge's length from one line of the grid to the next."""
DIAGONAL = 14.0
"""A step of the diagonal of the drawing, or of a cluster. It favours squares."""
NEW_LINE = 6.0
"""A node between the lines pushes its neighbours apart."""
THROUGH_TITLE = 20.0
"""An edge through the border beside a title widens the cluster."""

CHILD_ORDER = 50.0
"""Two children out of the order of their edges. It is less where they have other parents too."""
ROW_ORDER = 110.0
"""Two nodes of a level, out of the caller's order."""
LEANING = 30.0
"""An edge against the preferred direction."""
OUT_OF_PLACE = 1800.0
"""A node that keeps its order in the sketch with no other."""

FAULT = 20_000.0
"""Against the direction, off its level, or a point with two edges on one side. The search never
trades a fault for anything; this price only steers its moves."""
BORDER = 1e7
"""Every route crosses the fewest borders that it can."""
BLOCKED = 1e10
