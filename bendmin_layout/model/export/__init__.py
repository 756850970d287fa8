"""A drawing in the formats of other programs. None of them needs a plotting library."""
