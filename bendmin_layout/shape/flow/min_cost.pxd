cimport cython

from ...model.flat cimport Heap, Int, ints, resized
from .curve cimport Curve

cdef Int _BLOCKED, _NONE, _BATCH, _FEW, _NODES_PER_SOURCE
cdef double _SLOW

@cython.final
cdef class _Network:
    cdef Int node_count, residual_count, search, queued, sink_count
    cdef Int[::1] first, last, degree, origin, following
    cdef Int[::1] seen, distance, via, next_to_scan, unscanned, queue, sinks
    cdef Heap heap

    cdef Int add_node(self)
    cdef void add_residual(self, Int node)
    cdef void begin_search(self)
    cdef inline void enqueue(self, Int node)
    cdef inline void reach(self, Int node, Int distance, Int via)

@cython.final
cdef class Flow:
    cdef readonly Int value
    cdef readonly list curves
    cdef _Network _network
    cdef Int[::1] _excess, _potential, _units, _marginal
    cdef list _unbalanced

    cpdef Int add_node(self, Int supply)
    cpdef Int add_arc(self, Int source, Int target, Curve curve)
    @cython.locals(twin=Flow)
    cpdef Flow copy(self)
    cpdef Int units(self, Int arc)
    cpdef bint differs_from(self, Flow other)
    cpdef void add_supply(self, Int node, Int amount)
    @cython.locals(former=Curve)
    cpdef void set_curve(self, Int arc, Curve curve)
    @cython.locals(source=Int)
    cpdef bint solve(self, Int most=*)
    @cython.locals(node=Int)
    cdef void _put_long_faces_last(self)
    @cython.locals(arc=Int, supplies=Int, demands=Int, left=Int)
    cdef void _route_in_phases(self, Int most)
    @cython.locals(head=Int, radius=Int, cost=Int, reach=Int, backwards=Int)
    cdef void _search_from_all(self, Int way)
    @cython.locals(is_tight=bint)
    cdef bint _augment(self, Int source)
    @cython.locals(node=Int, radius=Int)
    cdef void _search(self, Int source, Int wanted)
    cdef Int _scan(self, Int node, Int radius, Int wanted)
    cdef inline Int _arrive(self, Int node)
    cdef inline void _lower(self, Int node, Int drop)
    @cython.locals(curve=Curve)
    cdef Int _capacity(self, Int residual)
    cdef void _push(self, Int residual, Int amount)
    @cython.locals(curve=Curve)
    cdef void _set_units(self, Int arc, Int units)
