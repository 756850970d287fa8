"""The input formats of the command line."""
