"""Real lengths for an arrangement: boxes, tracks, nets, bars, loops, labels and borders."""
