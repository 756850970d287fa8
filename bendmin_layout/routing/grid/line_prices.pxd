cimport cython

from ...model.flat cimport Int, ints
from .grid cimport Grid
from .ledger cimport Ledger
from .tables cimport Tables, floats

cdef double BEND, FAULT, NEVER, NEW_LINE
cdef Int _MOST_AHEAD

@cython.final
cdef class LinePrices:
    cdef Ledger _ledger
    cdef Tables _tables
    cdef Grid _grid
    cdef double[::1] prices
    cdef Int[::1] _low, _count, _pending, _depth, _seen
    cdef Int _visit
    cdef double least

    @cython.locals(room=Int, least=double)
    cdef void find(self, Int node, Int[::1] window, Int[::1] hulls)
    cdef inline bint _step(self, Int axis, Int line, double below, double level, double above)
    @cython.locals(depth=Int)
    cdef void _keep_room_for_flow(self, Int node, Int way)
    cdef void _bar_up_to(self, Int axis, Int line, Int way, double price)
    cdef void _follow_sketch(self, Int node)
    cdef void _add_growth(self, Int node, Int axis, Int[::1] hulls)
    @cython.locals(start=Int, end=Int)
    cdef void _charge_beyond(self, Int side, Int line, double rate)
