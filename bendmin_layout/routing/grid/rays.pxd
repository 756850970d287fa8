cimport cython

from ...model.flat cimport Int, ints
from .ledger cimport Ledger
from .tables cimport Tables, floats

cdef double ALONG_BAR, FAULT, NEVER
cdef Int _ENDS_BELOW, _ENDS_ABOVE, _CUTS, _FORKS, _CLOSED, _EVENTS

@cython.final
cdef class Rays:
    cdef Ledger _ledger
    cdef Tables _tables
    cdef Int[::1] length, zone, tap_length, is_clear, _flanks, _events
    cdef double[::1] entry, arrival, turning
    cdef Int room, _straight, _trunk, _bar

    cdef void fit_board(self)
    @cython.locals(length=Int, events=Int, may_tap=bint, is_marked=bint, is_taken=bint, is_own=bint)
    cdef Int cast(self, Int dart, Int side, Int most, double bound, Int borders)
    cdef inline double turn_price(self, Int ray, Int index, Int heading)
    @cython.locals(surveyed=Int, is_root=bint, is_same_track=bint, is_twin=bint)
    cdef Int _survey(self, Int dart, Int side, Int most)
    cdef bint has_room_for_labels(self, Int dart, Int side)
    cdef void _make_room(self, Int room)
