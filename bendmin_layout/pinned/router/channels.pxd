cimport cython

from ...model.flat cimport Int, ints, resized
from .board cimport Board, End

cdef Int _LABEL, _WIRE, _ENDLESS, _MOST_SWEEPS, _GRAIN, _ROUNDING
cdef Int _STAYS, _CENTRED, _TO_MIDDLE, _TO_HIGH, _TO_LOW, _STRANGER, _KIN, _ON_ONE_SIDE

@cython.final
cdef class Channels:
    cdef Board _board
    cdef Int _axis, _gap, _count, _arc_count
    cdef Int[::1] _at, _wish, _best, _limits, _walls, _corners, _first, _arcs

    cpdef Int place_of(self, Int run)
    cpdef void add(self, Int run, Int at, Int start, Int stop, Int low, Int high)
    @cython.locals(is_narrower=bint)
    cpdef void attach(self, Int run, End end, bint is_centred)
    cpdef void hold_off(self, Int run, End end)
    cpdef void rest(self, Int run, bint is_locked)
    cpdef void keep_apart(self, Int low, Int high, bint are_kin, bint share_side)
    @cython.locals(sweep=Int, run=Int, moved=Int)
    cpdef void settle(self)
    cdef void _add_arc(self, Int run, Int other, Int kind)
    @cython.locals(is_track=bint)
    cdef void _relax(self, Int run, bint is_last)

cdef Int _between(Int place, Int below, Int above, Int gap)
