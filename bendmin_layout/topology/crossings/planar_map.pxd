cimport cython

from ...model.flat cimport Int, ints, resized

cdef Int _NONE

@cython.final
cdef class PlanarMap:
    cdef Int[::1] first, owner, onward, toll, face, after, before, corner, size
    cdef readonly Int dart_count, dart_limit, face_limit
    cdef Int _spare_dart, _spare_face, _most_faces

    cpdef PlanarMap copy(self)
    cpdef void assign(self, PlanarMap other)
    cpdef list path(self, Int half)
    cdef bint is_crossed(self, Int half)
    cpdef Int next_around(self, Int dart)
    cdef Int next_half(self, Int half)
    cpdef list rotation(self, Int half)
    cdef Int corner_in(self, Int face, Int half)
    @cython.locals(at_corners=Int)
    cpdef Int cost(self)
    cpdef void set_weight(self, Int half, Int weight)
    cdef void draw(self, Int half, Int weight, Int corner, Int[::1] crossed, Int count, Int goal)
    cpdef void draw_alongside(self, Int half, Int weight, Int guide)
    @cython.locals(crossed_weight=Int, ahead=Int, behind=Int)
    cpdef Int erase(self, Int half)
    cpdef void cut(self, Int half, Int rest, Int crossings)
    cpdef void twist(self, Int half, Int next_half)
    cpdef void split_node(self, Int half, Int last_staying, Int last_leaving)
    cdef void _make_room(self, Int darts)
    cdef Int _new_segment(self, Int half, Int weight)
    cdef void _drop_segment(self, Int dart)
    cdef Int _new_face(self, Int dart)
    cdef void _new_lens(self, Int dart, Int other)
    cdef Int _paint(self, Int start, Int face)
    cdef inline void _link(self, Int dart, Int following)
    cdef void _unlink(self, Int dart)
    cdef void _insert_before(self, Int anchor, Int dart)
    cdef Int _prepend(self, Int dart)
    cdef void _continue(self, Int dart, Int beyond)
    cdef Int _subdivide(self, Int dart)
    cdef void _smooth(self, Int dart)
    cdef Int _extend(self, Int half, Int weight, Int previous, Int corner, Int goal)
    cdef void _remove_segment(self, Int dart)
