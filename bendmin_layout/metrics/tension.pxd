cimport cython

from ..model.flat cimport Heap, Int, ints, resized

cdef Int _UP, _DOWN, _NONE, _UNREACHED, _LARGE

@cython.final
cdef class Tension:
    cdef public Int[::1] place, pull
    cdef Int[::1] _first_end, _gaps_behind, _excess, _order, _stop, _reach, _line, _next_end, _gap, _pressure
    cdef Int _count, _end_count, _stopped
    cdef Heap _heap

    cpdef void reset(self, Int count)
    cpdef void require(self, Int low, Int high, Int gap)
    @cython.locals(end=Int, line=Int)
    cpdef void push_apart(self)
    cpdef void solve(self)
    @cython.locals(imbalance=Int, move=Int, has_moved=bint)
    cpdef void spread(self, Int step)
    cdef void _make_room(self, Int count)
    @cython.locals(total=Int, excess=Int)
    cdef Int _total_excess(self)
    cdef inline Int _slack(self, Int end)
    cdef Int _least_slack(self, Int side)
    cdef void _advance(self, Int way)
    cdef inline void _halt(self, Int line)
    @cython.locals(end=Int, other=Int, reach=Int)
    cdef void _stop_neighbours(self, Int line, Int way, Int distance)
    cdef void _transmit(self, Int way)

@cython.locals(move=object)
cpdef shorten(list place, object gaps, list pull, object step=*)
