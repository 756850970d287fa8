cimport cython

from ...model.flat cimport Int, ints

cdef double ASKEW, _MINOR_AXIS

cpdef object floats(Int count, double value=*)

@cython.final
cdef class Tables:
    cdef public Int node_count, wire_count, group_count, sketch_reach, flow_axis
    cdef public double bend, crossing, coincidence, sketch_weight
    cdef public double[::1] step, page, weight, crowding, cell_spans, relation_prices, sketch_places
    cdef public Int[::1] may_mirror, tail, first_dart, darts, sides, back, facing, is_labelled, cell, track, is_plain
    cdef public Int[::1] net_start, net_end, is_in_net, bar_axis, may_turn_bar, tap_sides
    cdef public Int[::1] home, parent, group_start, group_end, title_side
    cdef public Int[::1] first_relation, related, relation_axis, sketched, sketch_rank, sketch_orders

    cdef inline Int degree(self, Int node)
    cdef inline bint holds(self, Int group, Int node)
    @cython.locals(is_beyond=bint, is_before=bint)
    cdef double side_price(self, Int dart, Int side)
    cdef Int flank(self, Int dart, Int other, Int axis)
    cdef Int first_compared(self, Int node)
    cdef Int end_of_compared(self, Int node)
    @cython.locals(is_major=bint)
    cdef double sketched_order(self, Int node, Int other, Int axis)
