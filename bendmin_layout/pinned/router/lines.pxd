cimport cython

from ...model.flat cimport Dice, Heap, Int, ints, resized
from .board cimport bisect

cdef Int _NEEDED, _NEAR, _FAR, _CLOSEST

@cython.final
cdef class Lines:
    cdef Int[::1] at, _ranks, _of_rank, _near
    cdef Int count, _low, _high
    cdef Heap _walls, _offers
    cdef Dice _dice

    cdef void open(self, Int low, Int high)
    cdef void favour(self, Int end, Int low, Int high)
    cdef void need(self, Int at)
    cdef void need_any(self, Int low, Int high)
    @cython.locals(is_near=bint)
    cdef void offer(self, Int at)
    cdef void avoid(self, Int at)
    cdef void close(self, Int gap, Int most)
    cdef Int up_to(self, Int limit)
    cdef void _offer_slabs(self, Int gap)
    cdef void _sort_offers(self)
