"""The cheapest path among boxes and wires that lie anywhere. This is the compiled part of its stage."""
