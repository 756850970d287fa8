"""Places and routes that meet the constraints, on a grid that takes a new line wherever one is needed."""
