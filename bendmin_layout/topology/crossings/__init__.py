"""Planarization: few crossings for a block that is not planar."""
