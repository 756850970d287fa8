"""The command ``bendmin-layout``."""

from .entry import main

__all__ = ["main"]
