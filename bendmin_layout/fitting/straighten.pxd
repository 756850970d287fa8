cimport cython

from ..model.flat cimport Heap, Int, ints, resized
from .axis cimport Axis
from .clearance cimport Clearance

cdef Int _NONE, _FIELDS, _LONGEST, _MOST_AT_ONCE, _LEAST_WORK, _BETWEEN_LOOKS

@cython.final
cdef class Straightener:
    cdef Clearance _things
    cdef Axis _along
    cdef Int _axis, _edge_gap, _count, _eased_count, _work_left
    cdef Int[::1] _jogs, _bundles, _strangers, _low, _high, _is_open, _next_parallel, _batch, _eased
    cdef Heap _heap

    @cython.locals(has_changed=bint, last_work=Int, work=Int)
    cpdef bint straighten(self, Int last_rank, object clock)
    @cython.locals(first_of=Int[::1])
    cdef void _link_parallel_jogs(self)
    @cython.locals(count=Int)
    cdef Int _gather_parallel(self, Int jog)
    @cython.locals(at=Int)
    cdef void _part_strangers(self)
    @cython.locals(is_possible=bint, gained=Int, index=Int)
    cdef bint _close(self, Int count, Int work)
    cdef void _ease(self, Int run, Int partner, bint is_in_bundle)
    cdef inline Int _variable(self, Int run)
    cdef inline Int _length(self, Int jog)
    cdef inline bint _has_vanished(self, Int run)
