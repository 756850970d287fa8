cimport cython

from ...model.flat cimport Dice, Heap, Int, ints, resized
from .effort cimport Effort
from .planar_map cimport PlanarMap

cdef Int _NONE, _ENDLESS, _STEPS_PER_SEGMENT, _STEPS_PER_SEARCH, _STEPS_PER_VISIT

@cython.final
cdef class Inserter:
    cdef readonly PlanarMap drawing
    cdef Dice _dice
    cdef Effort _effort
    cdef Heap _heap
    cdef Int _search_number, _reached_count
    cdef Int[::1] _star, _anchor, _weight, _length
    cdef Int[::1] _seen, _goal, _distance, _reached, _crossed, _homes, _costs

    @cython.locals(old_cost=Int, total_weight=Int, most=Int)
    cpdef Int move_star(self, Int node, double temperature)
    @cython.locals(is_crossed=bint)
    cdef bint _is_worth_moving(self, Int node, Int last_step)
    cdef Int _read_star(self, Int node)
    cdef Int _find_homes(self, Int degree, Int slack, Int most)
    @cython.locals(total=double)
    cdef Int _choose_home(self, Int count, double temperature)
    @cython.locals(depth=Int, done=Int, scanned=Int)
    cdef Int _search(self, Int source, Int radius, Int target)
    cdef void _begin_search(self, Int source, Int target)
    cdef inline void _look_across(self, Int face, Int depth)
    cdef inline void _reach(self, Int face)
    cdef Int _choose_goal(self, Int layer_start)
    cdef Int _draw(self, Int half, Int weight, Int source, Int face, Int target)

@cython.locals(odds=double)
cdef double _odds(Int excess, double temperature)
