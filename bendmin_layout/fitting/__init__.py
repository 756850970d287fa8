"""Real lengths for an arrangement: boxes, tracks on their sides, loops, labels and borders."""
