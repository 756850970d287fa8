cimport cython

from ...model.flat cimport Int
from .board cimport Board, step
from .points cimport PointDrawing
from .tree_fit cimport TreeFit

cdef Int _NONE, _LENGTH, _NEW_LINE, _CROWDING, _OUTSIDE, _WALLED_IN

@cython.final
cdef class SmallTrees:
    cdef list _tail
    cdef object _draft
    cdef PointDrawing _drawing
    cdef Board _board
    cdef TreeFit _fit
    cdef dict _children, _size, _middles, _forks
    cdef double _least_cost
    cdef tuple _best_fork

    @cython.locals(forks=dict)
    cdef void _read_sides(self, object host)
    @cython.locals(below=list, middles=list, way=Int, ahead=Int)
    cdef bint _add_whole(self, object root, list waiting)
    cdef list _add_children(self, list vertices)
    @cython.locals(least=double, cost=double, middles=list)
    cdef Int _cheapest_side(self, object vertex, Int dart)
    @cython.locals(size=Int, room=Int, is_open=bint, cost=double)
    cdef double _cost(self, Int dart, Int start, Int heading)
    @cython.locals(size=Int)
    cdef double _cost_of_line(self, Int dart, Int heading)
    cdef void _add_middle(self, Int dart, Int heading)
    @cython.locals(heading=Int, distance=Int, turn=Int, start=Int, middle=Int)
    cdef void _add_fork(self, Int dart)
    @cython.locals(middle=Int, can_move_on=bint, cost=double, turn=Int, distance=Int)
    cdef void _offer_forks(self, Int dart, object hub, Int heading)
    cdef void _offer_fork(self, double cost, Int heading, Int distance, Int turn)
    cdef Int _trunk_end(self, object hub, Int middle)
    cdef void _add_edge(self, Int dart, list course, Int heading)
    cdef object _head(self, Int dart)
    cdef Int _cell(self, object vertex)
    @cython.locals(course=list)
    cdef Int _next_point(self, Int dart)
    cdef Int _distance(self, object vertex, Int point)
