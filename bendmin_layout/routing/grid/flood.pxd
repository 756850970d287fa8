cimport cython

from ...model.flat cimport Int, ints, resized
from .board cimport Board
from .ledger cimport Ledger
from .rays cimport Rays
from .tables cimport Tables, floats

cdef double FAULT, NEVER, _ROUNDING
cdef Int _MOST_CELLS, _WORK_AT_ONCE

@cython.final
cdef class Flood:
    cdef Ledger _ledger
    cdef Tables _tables
    cdef Board _board
    cdef Rays rays
    cdef Int[::1] window, _stride, _goal, best_run, run_start, run_heading, run_length, run_origin
    cdef double[::1] _pull, _step, best
    cdef Int run_count, _first_of_last_bend, _dart, _back, _work, height, _first_cell
    cdef double bound, _bend

    cdef void reset_window(self)
    cdef void hold(self, Int x, Int y)
    @cython.locals(line=Int, room=Int)
    cdef bint open_window(self, Int margin, Int rim)
    cdef inline Int cell_count(self)
    cdef inline Int local(self, Int x, Int y) noexcept
    cdef inline Int room(self, Int x, Int y, Int heading)
    cdef void begin(self, Int dart, Int sides, double bound, Int goal)
    cdef bint advance(self)
    cdef Int root_sides(self, Int dart)
    @cython.locals(most=Int)
    cdef Int borders_of_net(self, Int dart)
    @cython.locals(count=Int)
    cdef Int _common_borders(self, Int dart, Int wire)
    @cython.locals(x=Int, y=Int)
    cdef void _turn_off_rays(self)
    @cython.locals(is_corner=bint, crossed=Int, x=Int, y=Int)
    cdef void _turn_off_net(self)
    cdef bint _is_branch_point(self, Int x, Int y)
    cdef Int _corners_of_net(self, Int x, Int y)
    @cython.locals(x=Int, y=Int, goes_up=bint, goes_down=bint, has_room_up=bint, has_room_down=bint)
    cdef inline bint _turn_off_run(self, Int run)
    @cython.locals(length=Int)
    cdef void _run(self, Int x, Int y, Int heading, double price, Int origin)
    cdef void _report_work(self)
    cdef void _forget_runs(self)
    cdef void _make_room_for_runs(self, Int count)
