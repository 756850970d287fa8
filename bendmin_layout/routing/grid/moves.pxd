cimport cython

from ...model.flat cimport Dice, Int, ints
from .grid cimport Grid
from .ledger cimport Ledger
from .tables cimport Tables

cdef double BEND, _GOES_ON
cdef Int _MOST_NODES

@cython.final
cdef class Move:
    cdef Ledger _ledger
    cdef Tables _tables
    cdef Grid _grid
    cdef Dice _dice
    cdef Int[::1] nodes, wires, _chosen_in
    cdef bint _has_nets
    cdef Int node_count, wire_count, _number

    @cython.locals(size=Int)
    cdef void choose(self)
    cdef Int size(self)
    @cython.locals(unrest=double)
    cdef Int _seed(self)
    cdef double _unrest(self, Int node)
    cdef void _start_with(self, Int node)
    cdef inline bint _take(self, Int node)
    cdef Int _any_dart(self, Int node)
    cdef Int _worse_dart(self, Int node)
    cdef void _take_cluster(self, Int seed)
    cdef void _take_row(self)
    cdef void _take_branch(self, Int seed, Int most)
    cdef bint _take_behind(self, Int dart, Int most)
    cdef void _take_nearest(self, Int seed, Int size)
    cdef void _take_wires(self, Int seed, Int size)
    cdef void _take_net(self, Int wire)
    cdef bint _cross(self, Int wire, Int other)
    cdef void _take_neighbours(self, Int size)
    cdef void _take_leaves(self)
