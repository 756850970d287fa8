cimport cython

ctypedef long long Int

cpdef object ints(Int count, Int value=*)

@cython.locals(copy=Int[::1])
cpdef Int[::1] resized(Int[::1] values, Int count)

@cython.final
cdef class Heap:
    cdef public Int size
    cdef Int[::1] _pairs

    cpdef Int least_key(self)
    cpdef void push(self, Int key, Int item)
    cpdef Int pop(self)
    cdef inline bint _precedes(self, Int key, Int item, Int at)
    cdef inline void _put(self, Int at, Int key, Int item)

@cython.final
cdef class Dice:
    cdef Int _state

    cpdef Int below(self, Int limit)
    cpdef double fraction(self)
    cpdef void shuffle(self, Int[::1] values, Int count)
