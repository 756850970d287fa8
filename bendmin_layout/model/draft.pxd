cimport cython

@cython.locals(ring=list, at=Py_ssize_t, heading=long, turn=long, dart=long)
cdef dict _find_headings(dict rotation, dict angles, dict turns, object tail, object outer)
