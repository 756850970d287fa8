cimport cython

from ...model.flat cimport Int, ints
from .planar_map cimport PlanarMap

cdef Int _BARE, _SUBDIVIDED, _AT_HUB

@cython.final
cdef class TrianglePrices:
    cdef Int[::1] _at_start, _along

    @cython.locals(total=Int, price=Int)
    cpdef Int total(self, PlanarMap drawing)
