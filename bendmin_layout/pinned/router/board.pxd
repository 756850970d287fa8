cimport cython

from ...model.flat cimport Int, ints, resized

cdef Int _NONE

@cython.final
cdef class Board:
    cdef Int[::1] box, tags, kind, owner, found
    cdef Int[::1] _columns, _rows, _first, _entries, _seen
    cdef Int _entry_count, _item_count, _query, _spare_entry, _spare_item

    cpdef Int add(self, Int left, Int bottom, Int right, Int top, Int kind, Int owner)
    cpdef void tag(self, Int item, Int node, Int other_node, Int port, Int other_port)
    cpdef void remove(self, Int item)
    cdef Int find(self, Int left, Int bottom, Int right, Int top)
    cpdef list meeting(self, Int left, Int bottom, Int right, Int top)
    cdef inline bint _meets(self, Int item, Int left, Int bottom, Int right, Int top)
    cdef Int _new_item(self)
    cdef void _link(self, Int bucket, Int item)
    cdef void _unlink(self, Int bucket, Int item)

cdef Int count_up_to(Int[::1] values, Int limit)
cpdef Int bisect(Int[::1] values, Int low, Int high, Int limit)

@cython.final
cdef class End:
    cdef public Int node, port, sides, pitch, stub
    cdef Int[::1] _measures

    cpdef Int side(self, Int heading)
    cpdef Int low(self, Int axis)
    cpdef Int high(self, Int axis)
    cpdef Int middle(self, Int axis)
