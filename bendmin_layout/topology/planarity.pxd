cimport cython

from ..model.flat cimport Heap, Int, ints

cdef Int _NONE, _LEFT, _RIGHT

@cython.locals(test=_LeftRight)
cpdef list planar_rotation(list tail, Int vertex_count)

@cython.final
cdef class _LeftRight:
    cdef Int[::1] _tail, _height, _parent, _first, _next, _cursor, _low, _second_low, _nesting
    cdef Int[::1] _ref, _side, _low_edge, _bottom, _stack, _after, _before
    cdef Int _top
    cdef Heap _heap

    @cython.locals(vertex=Int, edge=Int, head=Int)
    cdef void orient(self)
    @cython.locals(vertex=Int, edge=Int)
    cdef bint is_planar(self)
    @cython.locals(leftmost=Int[::1], rightmost=Int[::1], vertex=Int, edge=Int, head=Int)
    cdef list embed(self)
    cdef void _prepend(self, Int dart)
    cdef void _pass_up(self, Int edge)
    cdef void _sort_by_nesting(self)
    cdef void _push(self, Int left_low, Int left_high, Int right_low, Int right_high)
    cdef Int _low_end(self, Int side)
    cdef Int _high_end(self, Int side)
    cdef bint _conflicts(self, Int side, Int edge)
    cdef bint _constrain(self, Int edge, Int above)
    cdef Int _join(self, Int low, Int high, Int side)
    cdef void _drop_edges_to(self, Int vertex, Int edge)
    cdef Int _returns_to(self, Int side)
    cdef void _trim(self, Int side, Int vertex)
    cdef Int _settle_side(self, Int edge)
    cdef Int _ring_start(self, Int vertex)
    cdef void _start_ring(self, Int vertex)
    cdef void _insert_after(self, Int anchor, Int dart)
    cdef list _read_ring(self, Int vertex)
