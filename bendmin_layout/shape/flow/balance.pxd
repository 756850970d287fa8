cimport cython

from ...model.flat cimport Int

cdef tuple _STEPS

@cython.locals(turn=Int, way=object)
cdef object _displacement(tuple turns, Int heading)
