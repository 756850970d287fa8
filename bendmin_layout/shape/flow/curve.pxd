cimport cython

from ...model.flat cimport Int

@cython.final
cdef class Curve:
    cdef readonly Int lowest, highest, least, rest
    cdef Int[::1] _breaks, _slopes

    cpdef Int cost(self, Int flow)
    cdef Int settle(self, Int flow, Int price)
    cdef Int slope_after(self, Int flow)
    cdef Int reach(self, Int flow, bint is_backwards)
    cdef inline Int _piece_after(self, Int flow)
