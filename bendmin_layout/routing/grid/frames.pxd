from ...model.flat cimport Int
from .ledger cimport Ledger

cpdef void widen(Ledger ledger, Int group, Int first_side, Int most)
cpdef void narrow(Ledger ledger, Int group)
cpdef bint has_room_to_enclose(Ledger ledger, Int x, Int y, Int depth)
cpdef void enclose(Ledger ledger, Int group, Int node, Int distance)
cdef bint _is_clear(Ledger ledger, Int group, Int side, Int line)
