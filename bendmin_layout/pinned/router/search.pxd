cimport cython

from ...model.flat cimport Heap, Int, ints
from .board cimport End
from .raster cimport Prices, Raster

cdef Int _BARRED, _NONE, _UNREACHED
cdef double _LIFT

@cython.final
cdef class Router:
    cdef public Int price, flaws, work
    cdef Raster _raster
    cdef Prices _prices
    cdef End _start, _goal
    cdef Heap _heap
    cdef Int[::1] _cost, _before, _marks, _target, _column
    cdef Int _link, _backwards, _bend, _last
    cdef double _rate, _weight

    cpdef void aim(self, Int link, End start, End goal, Int backwards, double weight)
    @cython.locals(states=Int)
    cpdef list find(self, Int margin, Int most_lines, list known, Int limit)
    @cython.locals(axis=Int, heading=Int, is_first=bint)
    cpdef bint judge(self, list path)
    @cython.locals(x=Int, y=Int, left=Int, bottom=Int, right=Int, top=Int)
    cdef void _open(self, Int margin, list known)
    cdef void _paint(self, Int most_lines)
    cdef void _find_target(self)
    cdef void _set_out(self, Int heading)
    cdef void _expand(self)
    cdef void _step(self, Int before, Int cell, Int heading, Int cost)
    cdef bint _retraces(self, Int state, Int cell, Int heading)
    @cython.locals(ahead=Int, aside=Int, bends=Int)
    cdef inline Int _estimate(self, Int cell, Int heading)
    cdef inline Int _next(self, Int cell, Int heading)
    cdef inline Int _length(self, Int cell, Int heading)
    cdef inline Int _to_start(self, Int cell, Int heading)
    cdef Int _to_arrive(self, Int cell, Int heading)
    cdef Int _at_side(self, End end, Int cell, Int side)
    cdef Int _coordinate(self, Int cell, Int axis)
    cdef inline Int _row(self, Int cell)
    cdef Int _cell_at(self, Int x, Int y)
    cdef list _path(self)
