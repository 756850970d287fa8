cimport cython

from ...model.flat cimport Dice, Int
from ...topology.embedding cimport Contraction
from .curve cimport Curve
from .min_cost cimport Flow

cdef Int _BEND, _TURN_AT_VERTEX, _FORK, _SECOND_BEND, _MOST_REPAIRS
cdef double _SHAKEN

@cython.final
cdef class ShapeNetwork:
    cdef readonly object outer
    cdef object _tail, _weight, _fixed, _given_forks
    cdef dict _rotation, _face_of, _widening, _fork_arcs, _wide_closings
    cdef Contraction _graph
    cdef Flow _flow
    cdef Int _offset

    @cython.locals(twin=ShapeNetwork)
    cpdef ShapeNetwork with_outer(self, object outer)
    @cython.locals(twin=ShapeNetwork, dice=Dice, arcs=dict, chain=list)
    cpdef ShapeNetwork shaken(self, object rng)
    @cython.locals(ring=list, chain=list, arcs=dict, index=Int)
    cpdef object draft(self)
    @cython.locals(turn=Int, count=Int, index=Int, bends=Int)
    cdef void _spread_turns(self, object draft, list chain, Int turns)
    cdef Int _face(self, object dart)
    @cython.locals(chain=list, index=Int)
    cdef void _add_chains(self)
    cdef Int _bend_cost(self, list chain)
    cdef Curve _fork_curve(self, Int dart, Int surcharge)
    cdef void _offer_forks(self, Int vertex, list ring, bint has_pendants)
    cdef void _offer_fork(self, Int corner, Int dart, Int turn, Int side)
