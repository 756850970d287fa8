cimport cython

from ..metrics.visibility cimport Skyline
from ..model.flat cimport Heap, Int, ints, resized
from .axis cimport Axis

cdef Int _ENDLESS

@cython.final
cdef class Clearance:
    cdef public Int count
    cdef public Int[::1] first_gap, end_gap, cause
    cdef Axis _x, _y
    cdef Int[::1] _flags, _weights, _sides, _reach, _heir, _order, _node_gaps
    cdef Int _edge_gap
    cdef Skyline _skyline
    cdef Heap _heap

    cpdef Axis along(self, Int axis)
    cpdef Int side(self, Int thing, Int heading)
    cpdef Int heir(self, Int thing)
    @cython.locals(heading=Int)
    cpdef void join(self, Int one, Int other, Int axis)
    cpdef bint has_vanished(self, Int run, Int axis)
    cpdef bint face(self, Int one, Int other, Int axis)
    @cython.locals(count=Int, thing=Int, is_run=bint)
    cpdef void find_gaps(self, Int axis)
    cdef Int _extent(self, Int thing, Int heading)
    @cython.locals(margin=Int, low=Int, gap=Int, other=Int, bottom=Int, top=Int, is_node=Int, low_border=Int)
    cdef void _sweep(self, Int axis, Int count, bint is_for_nodes)
