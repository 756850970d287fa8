"""The ways in which the command ends."""

from __future__ import annotations

from enum import IntEnum


class Exit(IntEnum):
    DONE = 0
    BAD_INPUT = 1
    BAD_OPTION = 2
    TOO_MANY_BENDS = 3
    UNDECIDED = 4
    CANNOT_WRITE = 5
    MISSING_EXTRA = 6
    INTERRUPTED = 130
    CLOSED_PIPE = 141


Ending = tuple[int, list[str]]
"""The exit code, and the last lines for standard error."""


class Failure(Exception):
    def __init__(self, code: Exit, message: str) -> None:
        super().__init__(message)
        self.code = code
