cimport cython

from ...model.flat cimport Int
from .points cimport PointDrawing

cdef Int _BITS, _ORIGIN
cdef double _LONG_SIDE_SHARE, _PAGE_SHARE

cpdef double bulk(Int width, Int height, double elongation) noexcept
cpdef Int step(Int heading) noexcept
cpdef Int coordinate(Int cell, Int axis) noexcept

@cython.final
cdef class Board:
    cdef PointDrawing drawing
    cdef Int left, bottom, right, top
    cdef double elongation
    cdef dict taken

    cdef Int cell(self, Int point)
    cdef Int add_point(self, Int cell)
    cdef void move_point(self, Int point, Int cell)
    cdef Int step_from(self, Int point, Int heading)
    @cython.locals(cell=Int, wires=Int)
    cdef void open_line(self, Int point, Int heading)
    @cython.locals(wires=Int)
    cdef bint has_wire(self, Int cell, Int heading)
    cdef Int line_length(self, Int heading)
    cdef double own_bulk(self)
    cdef double growth_for(self, Int cell)
    @cython.locals(each=Int)
    cdef tuple room_at(self, Int cell, Int wanted)
    @cython.locals(course=list)
    cdef void _draw_all(self)
    @cython.locals(wires=Int)
    cdef void _draw_wire(self, Int start, Int end)
