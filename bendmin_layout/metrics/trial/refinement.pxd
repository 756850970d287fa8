cimport cython

from ...model.flat cimport Heap, Int, ints
from ..tension cimport Tension

cdef Int _NONE, _ROUNDS, _SMALLEST_ROUND, _LARGE

@cython.locals(faces=_Faces, most=Int)
cpdef void place_points(Int[::1] link, Int count, Int[::1] xs, Int[::1] ys)
@cython.locals(tension=Tension)
cdef Tension _lines(Int[::1] link, Int count, Int axis, Int[::1] line_of)

@cython.final
cdef class _Faces:
    cdef Tension _across, _upward
    cdef Heap _heap
    cdef Int _count, _serial
    cdef Int[::1] _heading, _line, _length, _turn, _after, _before

    @cython.locals(seen=Int[::1], dart=Int, length=Int, point=Int, heading=Int, turn=Int)
    cdef void trace(self, Int[::1] link, Int count, Int[::1] xs, Int[::1] ys)
    @cython.locals(count=Int)
    cdef Int count_right_turns(self)
    cdef void measure(self)
    cdef Int cut_into_rectangles(self, Int most)
    cdef void _add_side(self, Int heading, Int line, Int length, Int turn)
    cdef Tension _along(self, Int heading)
    cdef void _offer(self, Int side)
    cdef Int _cut_cost(self, Int first)
    cdef void _cut(self, Int first)
    cdef Int _clearance(self, Int side)
    cdef void _require(self, Int side, Int other, Int heading, Int distance)
