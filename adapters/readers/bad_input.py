"""The error that every reader raises."""

from __future__ import annotations


class BadInput(ValueError):
    """The input cannot be read as a graph. The message does not name the file."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message if line is None else f"line {line}: {message}")
