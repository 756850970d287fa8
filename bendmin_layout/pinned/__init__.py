"""Drawings with fixed nodes. All else finds room among them, so this stage works in real coordinates."""
