cimport cython

from ...model.flat cimport Int, ints
from .board cimport Board, bulk, coordinate, step

cdef Int _TURN, _CONTESTED, _TRIES_PER_VERTEX

@cython.final
cdef class TreeFit:
    cdef Board _board
    cdef Int[::1] _cells, _headings
    cdef list _parents, _best
    cdef set _contested
    cdef double _bound
    cdef Int _tries

    cdef list find(self, Int root, list parents, Int heading, set contested)
    @cython.locals(parent=Int, untried=Int, way=Int, best=Int)
    cdef void _extend(self, Int count, Int left, Int bottom, Int right, Int top, Int penalty)
    cdef void _keep(self, double size, Int penalty)
    cdef bint _is_free(self, Int cell, Int count)
    cdef Int _penalty(self, Int parent, Int way)
