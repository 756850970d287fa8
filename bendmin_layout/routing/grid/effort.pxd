cimport cython

from ...model.flat cimport Int

cdef Int _BETWEEN_LOOKS

@cython.final
cdef class Effort:
    cdef public Int spent
    cdef Int _next_look
    cdef object _clock

    cpdef Int spend(self, Int work)
