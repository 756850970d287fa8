cimport cython

@cython.final
cdef class Side:
    cdef public list rights, lefts
    cdef public object middle

    cpdef list darts(self)

@cython.locals(ring=list, angles=dict, forks=dict, side=Side, index=Py_ssize_t, start=Py_ssize_t)
cpdef list read_sides(object draft, object vertex)
@cython.locals(side=Side, angles=dict, forks=dict, index=Py_ssize_t, last=Py_ssize_t)
cpdef write_sides(object draft, object vertex, list sides)
@cython.locals(angles=dict)
cpdef write_middles(object draft, object vertex, object middles)
