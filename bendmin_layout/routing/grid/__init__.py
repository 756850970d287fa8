"""The compiled part: a grid, the prices of what lies on it, its router, and the moves that improve it."""
