cimport cython

from ...model.flat cimport Int, ints
from .tables cimport Tables

cdef double NEVER, THROUGH_TITLE

@cython.final
cdef class Board:
    cdef Tables _tables
    cdef public Int[::1] size, stride
    cdef Int[::1] _bounds, _loads
    cdef public int[::1] passes, corners, marks
    cdef public Int pitch
    cdef Int _height

    cdef void clear(self, Int width, Int height, Int pitch)
    cdef inline Int cell(self, Int x, Int y) noexcept
    cdef inline bint is_free(self, Int cell)
    cdef double toll(self, Int cell, Int heading, Int dart)
    @cython.locals(mark=Int, is_inside=bint)
    cdef Int group_at(self, Int x, Int y)
    cdef inline bint count_point(self, Int x, Int y, Int sign)
    cdef Int bound(self, Int side)
    cdef inline Int outwards(self, Int line, Int side)
