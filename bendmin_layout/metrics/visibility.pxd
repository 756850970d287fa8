cimport cython

from ..model.flat cimport Int, ints, resized
from .tension cimport Tension

cdef Int _ENDLESS

@cython.final
cdef class Skyline:
    cdef public Int[::1] hidden
    cdef Int[::1] _steps
    cdef Int _count

    cpdef void reset(self)
    @cython.locals(own=Int, rest=Int, has_rest=Int)
    cpdef Int cover(self, Int bottom, Int top, Int thing)
    cdef Int _step_at(self, Int level)
    cdef void _move_steps(self, Int source, Int target)

@cython.final
cdef class Sweep:
    cdef Tension _tension
    cdef Skyline _skyline
    cdef Int[::1] _fronts
    cdef Int _count

    cpdef void reset(self, Int start)
    cpdef void add(self, Int bottom, Int top, Int line, Int back, Int front)
    cpdef void close(self, Int end)

@cython.locals(index=Py_ssize_t, each=Int)
cpdef list keep_clear(list things, object clearance, dict gaps, object start)
