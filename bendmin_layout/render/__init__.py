"""Pictures of a drawing, with Matplotlib."""
