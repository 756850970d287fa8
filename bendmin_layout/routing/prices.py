"""What the search pays for each flaw. A bend costs 100."""

BEND = 100.0
CROSSING = 400.0
CROSSING_IN_SKETCH = 700.0
"""With a sketch, where it is weighed against the order of many nodes."""
JUNCTION = 20.0
"""A fork of a net."""
STEP = 7.0
"""An edge's length from one line of the grid to the next."""
DIAGONAL = 14.0
"""A step of the diagonal of the drawing, or of a cluster. It favours squares."""
SHORTER_SIDE = 0.41
"""The longer side of a rectangle and this share of the shorter one stand in for its diagonal."""
NEW_LINE = 6.0
"""A node between the lines pushes its neighbours apart."""
THROUGH_TITLE = 20.0
"""An edge through the border beside a title widens the cluster."""
ALONG_BAR = 0.25
"""The share of its length that an edge pays for the stretch of a bar that it needs."""

OFF_ROW = 190.0
"""Two neighbours in a row that are not level. A node has two, which together cost less than a crossing."""
ASKEW = 110.0
"""An edge that meets a node of a row at its flank."""
OFF_CENTRE = 130.0
"""A parent that does not stand between its outer children, if their subtrees are alike."""
CHILD_ORDER = 50.0
"""Two children out of the order of their edges. It is less where they have other parents too."""
WRITTEN_ORDER = 25.0
"""Two sources, or two clusters, out of the order in which they were written."""
ROW_ORDER = 110.0
"""Two nodes of a row, out of their order."""
LEVEL_ORDER = 180.0
"""Two nodes of a level, out of the caller's order."""
FIXED_ORDER = 2000.0
"""The same, where the caller wants the order even at the price of crossings."""
LEANING = 30.0
"""An edge against the preferred direction."""
OUT_OF_PLACE = 1800.0
"""A node that keeps its order in the sketch with no other."""

FAULT = 1e9
"""Against the direction, off its level, or a point with two edges on one side. Nothing outweighs it."""
NEVER = 1e18
"""The price of what cannot be done."""
