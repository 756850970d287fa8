cimport cython

from ..metrics.tension cimport Tension
from ..model.flat cimport Heap, Int, ints, resized

cdef Int _NONE, _ENDLESS, _FIRST_WORK

@cython.final
cdef class Axis:
    cdef public Int[::1] gap
    cdef public Int gap_count, work
    cdef Int[::1] _lasting_gaps, _lasting_pulls, _base, _shift, _body, _next_member, _size, _pull, _remembered, _line
    cdef Int[::1] _move, _moved, _first_end, _last_end, _variable, _next_end
    cdef Int _count, _moved_count
    cdef Tension _tension
    cdef Heap _heap

    cpdef Int at(self, Int variable)
    @cython.locals(variable=Int)
    cpdef list places(self)
    cpdef bint are_welded(self, Int one, Int other)
    @cython.locals(kept=Int, gone=Int, member=Int, way=Int)
    cpdef void weld(self, Int one, Int other)
    @cython.locals(at=Int)
    cpdef void reset(self)
    cpdef bint require(self, Int low, Int high, Int gap)
    cpdef void set_gap(self, Int number, Int gap)
    cpdef void attract(self, Int low, Int high, Int weight)
    @cython.locals(gain=double, origin=Int, count=Int)
    cpdef double minimise(self)
    @cython.locals(total=double)
    cpdef double cost(self)
    cpdef void remember(self)
    cpdef void restore(self)
    @cython.locals(move=Int, rest=Int, last_work=Int, is_down=Int)
    cpdef bint plan_push(self, Int variable, Int distance, Int anchor, Int most_work)
    @cython.locals(work=Int, before=Int)
    cpdef bint plan_meeting(self, Int one, Int other, Int distance, Int most_work)
    cpdef Int planned_move(self, Int variable)
    cpdef void push(self)
    cpdef bint align(self, Int one, Int other, Int difference, Int most_work)
    @cython.locals(distance=Int, is_down=Int, room=Int)
    cpdef void slide(self, Int variable, Int wish)
    @cython.locals(order=Int[::1], lowest=Int[::1], count=Int, index=Int, body=Int)
    cpdef void centre(self, Int[::1] variables)
    cdef inline void _append(self, Int chain, Int first, Int last)
    cdef inline Int _width(self, Int number)
    cdef inline Int _slack(self, Int number)
    cdef void _forget_moves(self)
