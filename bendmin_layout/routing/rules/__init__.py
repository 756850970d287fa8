"""What the constraints ask of the search, worked out before it starts."""
