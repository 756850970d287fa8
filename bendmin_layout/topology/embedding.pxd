cimport cython

@cython.final
cdef class Contraction:
    cdef readonly list tail, chains
    cdef readonly dict dart_of, rotation
    cdef dict _original

    @cython.locals(chain=list)
    cpdef object first_dart(self, Py_ssize_t dart)
