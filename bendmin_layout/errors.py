"""The exceptions, under the path by which programs import them."""

from .model.errors import TooManyBends, Undecided

__all__ = ["TooManyBends", "Undecided"]
