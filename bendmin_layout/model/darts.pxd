cimport cython

@cython.locals(following=dict, face_of=dict, index=object)
cpdef tuple trace_faces(object rings)
cpdef list starting_after(list ring, object dart)
