"""Two searches for the minimum of an integer program. Only this folder imports HiGHS."""
