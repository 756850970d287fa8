cimport cython

from ...model.flat cimport Dice, Int, ints
from .builder cimport Builder
from .effort cimport Effort
from .grid cimport Grid
from .growth cimport Growth
from .ledger cimport Ledger
from .moves cimport Move
from .tables cimport Tables
from .tighten cimport Tightener

cdef double BEND, NEVER, _LARGE_MOVE, _REBUILDS, _SMALL, _ROOMY, _MOVED_SHARE
cdef Int _MOST_CELLS, ALL_SIDES, _BOTH_AXES

@cython.final
cdef class Annealer:
    cdef Tables _tables
    cdef Dice _dice
    cdef Effort _effort
    cdef public Grid grid
    cdef public Ledger ledger
    cdef Builder _builder
    cdef Move _move
    cdef Growth _growth
    cdef Tightener _tightener
    cdef Int _depth, _last_work, _flow_axes
    cdef public double most_flaws
    cdef Grid _before

    cpdef bint load(self, Grid grid)
    cpdef void save(self, Grid grid)
    cpdef bint reroute(self, Int work)
    @cython.locals(wire=Int)
    cpdef bint build(self, Grid start, Int width, Int height, Int pitch, Int[::1] wishes, Int work)
    @cython.locals(moved=Int, is_small=bint)
    cpdef void anneal(self, Grid best, Int work, double temperature)
    cpdef bint try_move(self, double slack)
    cpdef bint try_rebuilding(self, double slack)
    cdef void _take_out(self, double most)
    @cython.locals(node=Int, needs_frame=bint)
    cdef bint _put_back_on_new_lines(self)
    cdef void _try_mirror(self, Grid best)
    @cython.locals(node=Int)
    cdef bint _put_back(self)
    @cython.locals(node=Int, due=Int)
    cdef bint _grow(self)
    cdef bint _insist_on_node(self, Int node)
    cdef bint _insist_on_wire(self, Int wire)
    cdef bint _make_way(self, Int attempt)
    @cython.locals(room=Int)
    cdef bint _is_at_rim(self)
    cdef void _keep_if_better(self, Grid best)
    cdef bint _settle(self, Int pitch, Int loose_axes)
    cdef Int _usual_pitch(self)
    cdef double _noise(self, Int choices)
    cdef Int _margin(self)
