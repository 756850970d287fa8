cimport cython

from ..model.flat cimport Dice, Int, ints, resized

cdef Int _ENDLESS, _TIERS, _THINNING

@cython.final
cdef class Skyline:
    cdef public Int[::1] hidden
    cdef Int[::1] _levels, _things, _next, _path
    cdef Int _count, _tiers, _spare
    cdef Dice _dice

    cpdef void reset(self)
    @cython.locals(below=Int, count=Int, showing=Int, step=Int)
    cpdef Int cover(self, Int bottom, Int top, Int thing)
    cdef void _remove(self, Int step)
    cdef void _insert(self, Int level, Int thing)

@cython.locals(index=Py_ssize_t, each=Int)
cpdef list keep_clear(list things, object clearance, dict gaps, object start)
