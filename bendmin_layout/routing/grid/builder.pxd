cimport cython

from ...model.flat cimport Dice, Heap, Int, ints, resized
from .flood cimport Flood
from .frames cimport enclose, narrow, widen
from .grid cimport Grid
from .ledger cimport Ledger
from .placer cimport Placer
from .router cimport Router
from .tables cimport Tables

cdef double NEVER
cdef Int _NODE, _WIRE, _FRAME, ALL_SIDES

@cython.final
cdef class Builder:
    cdef Ledger _ledger
    cdef Tables _tables
    cdef Grid _grid, _old
    cdef Dice _dice
    cdef Router _router
    cdef Placer _placer
    cdef Heap _heap
    cdef double limit, noise, _old_flaws, _old_lengths
    cdef Int margin, _touched_count, _widest
    cdef Int[::1] _touched, _is_frame_touched, _hulls

    cdef void begin(self)
    cdef void take_wire(self, Int wire)
    cdef void take_node(self, Int node)
    cdef void shrink_frames(self, Int node)
    cdef bint add_node(self, Int node, bint stays_near)
    @cython.locals(distance=Int)
    cdef void queue_wire(self, Int wire)
    cdef void forget_queue(self)
    cdef Int next_queued_wire(self)
    cdef bint add_queued_wires(self)
    cdef bint add_wire(self, Int wire, Int outs, Int ins)
    cdef void abandon(self, Int node)
    cdef void close_frames(self)
    cdef bint has_changed(self)
    cdef void undo(self)
    cdef void _restore(self, Int kind, Int number)
    cdef inline double _allowance(self)
    cdef void _make_room_in(self, Int group)
    cdef bint _is_within(self, Int group, Int outer)
    cdef void _fit_frames(self, Int node)
    cdef void _touch_frame(self, Int group)
    cdef void _note(self, Int kind, Int number)
    cdef void _drop_wire(self, Int wire)
    cdef void _drop_node(self, Int node)
    cdef void _drop_frame(self, Int group)
