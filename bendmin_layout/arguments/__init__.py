"""From the caller's arguments to the values of `model`. Each error names the argument."""
