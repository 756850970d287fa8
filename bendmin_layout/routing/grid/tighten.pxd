cimport cython

from ...metrics.tension cimport Tension
from ...metrics.visibility cimport Skyline
from ...model.flat cimport Int, ints
from .grid cimport Grid

cdef Int _JOG_PULL, _ENDLESS

@cython.final
cdef class Tightener:
    cdef Tension _tension
    cdef Skyline _skyline
    cdef public Int[::1] size
    cdef Int[::1] _buckets, _key, _along, _low, _high, _order, _sorted, _line_of, _line_at
    cdef Int[::1] _ends, _ending, _partner
    cdef Int _thing_count, _line_count, _first_point, _first_side, _far

    cpdef void tighten(self, Grid grid, Int first_axis, Int pitch, Int margin, Int loose_axes)
    cdef void _list_things(self, Grid grid, Int axis)
    cdef inline bint _add_thing(self, Int key, Int along, Int low, Int high)
    cdef void _sort_things(self)
    cdef void _sort_by(self, Int[::1] values)
    @cython.locals(line=Int)
    cdef void _form_lines(self)
    cdef void _number_lines(self)
    cdef void _pull(self, Grid grid, Int axis)
    @cython.locals(before=Int, after=Int)
    cdef bint _pair_up(self, Grid grid, Int wire, Int point, Int start, Int end)
    cdef inline bint _attract(self, Int low, Int high, Int weight)
    @cython.locals(are_partners=bint)
    cdef void _keep_apart(self)
    cdef void _keep_relations(self, Grid grid, Int axis)
    cdef void _move_things(self, Grid grid, Int axis, Int pitch, Int margin)
    cdef void _make_room(self, Int count)
