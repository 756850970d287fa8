"""The JSON netlists of Yosys, as schematics."""
