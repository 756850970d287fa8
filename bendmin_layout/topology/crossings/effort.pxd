cimport cython

from ...model.flat cimport Int

cdef Int _POLL_INTERVAL

@cython.final
cdef class Effort:
    cdef readonly Int steps
    cdef Int _next_poll, _stoppable_from
    cdef object _should_stop

    cpdef void spend(self, Int steps)
