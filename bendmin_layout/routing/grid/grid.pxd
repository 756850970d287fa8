cimport cython

from ...model.flat cimport Int, ints, resized
from .tables cimport Tables

@cython.final
cdef class Grid:
    cdef public Tables tables
    cdef public Int[::1] places, frames, first, count, points, bar_axis, is_tap
    cdef Int[::1] _spare_points
    cdef public Int point_count
    cdef public double price, flaws, unlikeness

    cpdef bint has_node(self, Int node)
    cpdef bint has_frame(self, Int group)
    cpdef void begin_route(self, Int wire)
    cpdef void extend_route(self, Int wire, Int x, Int y)
    cdef inline Int heading(self, Int point)
    cdef inline Int length(self, Int point)
    cdef inline Int low(self, Int point, Int axis)
    cdef inline Int high(self, Int point, Int axis)
    cdef bint cross(self, Int point, Int other, Int slack)
    cpdef void copy_from(self, Grid other)
    cdef void tidy(self)
    @cython.locals(far=Int)
    cpdef void mirror(self, Int axis)
    cdef void _rewrite_routes(self, Grid source, Int[::1] points)
