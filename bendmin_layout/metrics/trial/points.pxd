cimport cython

from ...model.flat cimport Int, ints
from .refinement cimport place_points

cdef Int _NONE

@cython.final
cdef class PointDrawing:
    cdef dict headings, point_of, courses, _parts_at
    cdef list _tail, _weight
    cdef Int count
    cdef Int[::1] xs, ys, _link

    cdef Int add_point(self, Int x, Int y)
    cdef Int distance(self, Int point, Int other)
    @cython.locals(course=list)
    cpdef dict lengths(self)
    @cython.locals(course=list, length=Int, slack=Int, weight=Int)
    cpdef tuple measure(self)
    cdef tuple frame(self)
    @cython.locals(point=Int)
    cdef void _add_forks(self, object draft, object hub)
    @cython.locals(dart=Int, heading=Int, point=Int, goal=Int, turns=tuple, ends_in_fork=Int)
    cdef void _add_edges(self, dict forks, dict all_turns)
    cdef Int _step(self, Int neighbour, Int heading)
