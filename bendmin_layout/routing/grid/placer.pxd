cimport cython

from ...model.flat cimport Dice, Int, ints
from .flood cimport Flood
from .frames cimport has_room_to_enclose
from .grid cimport Grid
from .ledger cimport Ledger
from .line_prices cimport LinePrices
from .tables cimport Tables, floats

cdef double FAULT, NEVER, _OUT_OF_REACH, _THOROUGH
cdef Int _MOST_GUIDES, _MOST_BENDS, ALL_SIDES

@cython.final
cdef class Placer:
    cdef Ledger _ledger
    cdef Tables _tables
    cdef Grid _grid
    cdef Flood _flood
    cdef Dice _dice
    cdef LinePrices _lines
    cdef Int[::1] _guides, _candidates, _last_flood
    cdef double[::1] _saving, _gain
    cdef Int _guide_count, _candidate_count, _flood_number, _first_flood, _node, _home, _depth, x, y
    cdef bint _is_thorough
    cdef double _out_of_reach, _wire_prices

    cdef bint find(self, Int node, Int[::1] hulls, double most, double noise, Int margin)
    cdef void _choose_guides(self)
    cdef bint _open_window(self, Int margin)
    cdef void _include_neighbour(self, Int other)
    @cython.locals(is_tap=bint, index=Int, x=Int, y=Int, _=Int, has_free_bend=bint)
    cdef void _add_flood(self, Int dart, Int bends, double most)
    @cython.locals(x=Int, y=Int)
    cdef inline bint _offer_run(self, Int run, double discount)
    cdef void _add_whole_window(self)
    cdef inline bint _offer(self, Int x, Int y, double price)
    cdef double _choose_cell(self, double noise)
    cdef bint _may_stand_at(self, Int x, Int y)
