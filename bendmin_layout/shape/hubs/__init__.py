"""Bounds and minima in the Kandinsky model. docs/proofs.md has the arguments."""
