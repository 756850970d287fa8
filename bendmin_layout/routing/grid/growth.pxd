cimport cython

from ...model.flat cimport Dice, Heap, Int, ints
from .grid cimport Grid
from .tables cimport Tables

cdef Int _TIE, _MOST_IN_CLUSTER

@cython.final
cdef class Growth:
    cdef Grid _grid
    cdef Tables _tables
    cdef Dice _dice
    cdef Heap _heap
    cdef Int[::1] _ties, _whim
    cdef Int _last, _loyalty

    cdef void begin(self)
    cdef void add(self, Int node)
    cdef Int next_node(self)
    cdef void _tie_neighbours(self, Int node)
    @cython.locals(node=Int)
    cdef void _stay_in_cluster(self, Int group)
    cdef inline Int _urge(self, Int node)
