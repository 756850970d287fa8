"""Tamassia's network: the fewest bends for one embedding."""
