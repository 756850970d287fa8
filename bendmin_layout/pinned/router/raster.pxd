cimport cython

from ...model.flat cimport Int, ints
from .board cimport Board, End
from .lines cimport Lines

cdef Int _BARRED, _NODE, _LABEL, _BORDER, _WIRE, _CLOSEST, _ITEMS_PER_LINE

@cython.final
cdef class Prices:
    cdef public Int bend, crossing, near_node, near_border, near_wire, near_own_node, near_kin
    cdef public Int near_label, backwards, off_centre

@cython.final
cdef class Raster:
    cdef public Int[::1] holds_goal
    cdef Int[::1] toll, entry, stop, _passing
    cdef Lines columns, rows
    cdef Board _board
    cdef Prices _prices
    cdef End _start, _goal
    cdef Int item_count, _gap, _link

    cdef Lines lines(self, Int axis)
    cdef inline Int cell(self, Int axis, Int along, Int across)
    cdef void open(self, Int link, End start, End goal, Int left, Int bottom, Int right, Int top)
    cdef void offer_lines(self, Int most)
    cdef void paint(self, Int most)
    @cython.locals(state=Int)
    cdef void _sum_up(self)
    cdef inline void _add_previous(self, Int cell, Int previous, Int axis)
    cdef void _offer_tracks(self, Int axis, Int number, End end)
    cdef void _offer_beside_wire(self, Int item, bint is_sampled)
    @cython.locals(low=Int, high=Int)
    cdef bint _is_track(self, End end, Int axis, Int at)
    cdef void _clear(self, Int cells)
    cdef void _mark_box(self, End end)
    @cython.locals(is_own=bint)
    cdef void _paint_box(self, Int item, Int axis)
    cdef void _paint_border(self, Int item)
    cdef void _paint_wire(self, Int item)
    cdef void _mark_ink(self, Int axis, Int line, Int start, Int stop)
    cdef void _charge(self, Int axis, Int line, Int start, Int stop, Int price)
    cdef void _charge_passing(self, Int heading, Int at, Int start, Int stop, Int price)
    cdef Int _axis_of(self, Int item)
    cdef bint _is_own_ink(self, Int item)
    cdef bint _shares_port(self, Int item)
    cdef Int _kin_pitch(self, Int item)
    cdef bint _has_tag(self, Int item, Int first, Int tag)

cdef Int _for_nearness(Int price, Int distance, Int gap)
