cimport cython

from ...model.flat cimport Int, ints, resized
from .flood cimport Flood
from .grid cimport Grid
from .ledger cimport Ledger
from .rays cimport Rays
from .tables cimport Tables

cdef double NEVER
cdef Int _MOST_BENDS, _STRAIGHT, _CORNER, _NOTHING

@cython.final
cdef class Router:
    cdef Ledger _ledger
    cdef Tables _tables
    cdef Grid _grid
    cdef Flood _flood
    cdef Rays _rays
    cdef Int[::1] _start, _end, _last_bend, _trail
    cdef double _price
    cdef Int _found, _is_tap

    cdef bint route(self, Int wire, Int outs, Int ins, double most, Int margin)
    @cython.locals(width=Int, height=Int, along=Int, across=Int, first=Int, second=Int)
    cdef double _try_few_bends(self, Int dart, Int outs, Int ins)
    cdef void _try_straight(self, Int dart, Int out, Int distance)
    cdef double _price_of_zone(self, Int ray)
    @cython.locals(is_open_here=bint, is_open_there=bint)
    cdef bint _may_run_beside(self, Int dart, Int side)
    @cython.locals(is_tap=bint)
    cdef void _try_corner(self, Int out, Int back, Int heading)
    cdef void _try_more_bends(self, Int dart, Int outs, Int ins, double bend)
    @cython.locals(x=Int, y=Int)
    cdef void _meet(self, Int side, bint is_in_net)
    @cython.locals(price=double)
    cdef inline bint _offer(self, Int state, double rest, Int x, Int y, bint is_tap)
    cdef void _write_route(self, Int wire)
    @cython.locals(count=Int)
    cdef void _write_runs(self, Int wire)
    cdef void _follow_net(self, Int wire, Int last)
    @cython.locals(is_loop=bint)
    cdef bint _touches_own_ink(self, Int wire)
