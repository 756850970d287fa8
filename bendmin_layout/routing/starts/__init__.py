"""Grids from which the search starts."""
