cimport cython

from ...model.flat cimport Int, ints
from .board cimport Board
from .effort cimport Effort
from .grid cimport Grid
from .tables cimport Tables, floats

cdef double ALONG_BAR, DIAGONAL, FAULT, JUNCTION, NEW_LINE, STEP, THROUGH_TITLE, SHORTER_SIDE

@cython.final
cdef class Ledger:
    cdef public Grid grid
    cdef public Effort effort
    cdef public Tables tables
    cdef public Board board
    cdef public Int[::1] is_laid, side, reach, turn
    cdef public double flaws, lengths, unlikeness
    cdef double[::1] wire_flaws
    cdef double _frame_prices
    cdef Int _node_count, _onward

    cpdef void lay_all(self, Int width, Int height, Int pitch)
    cdef bint is_empty(self)
    cpdef double total(self)
    cdef Int extent(self, Int axis)
    cdef double page_price(self, Int width, Int height)
    cdef double frame_price(self, Int width, Int height)
    cdef void enter_node(self, Int node, Int sign)
    cdef inline Int order(self, Int node, Int other, Int axis)
    cdef void enter_frame(self, Int group, Int sign)
    @cython.locals(own=Int, start=Int, heads_back=bint)
    cdef void enter_wire(self, Int wire, Int sign)
    @cython.locals(mark=Int, across=Int)
    cdef double _enter_passes(self, Int cell, Int heading, Int start, Int end, Int sign)
    @cython.locals(is_bent=bint)
    cdef double _enter_strand(self, Int dart, Int sign)
    cdef bint _turns_across(self, Int dart, Int other)
    @cython.locals(length=Int, longest=Int)
    cdef Int _shared_length(self, Int wire)
    @cython.locals(price=double)
    cdef double _price_of_leaving_sketch(self, Int node)
