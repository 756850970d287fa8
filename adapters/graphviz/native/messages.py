"""What Graphviz prints on standard error."""

from __future__ import annotations

import os
import re
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

_STDERR = 2


class Messages:
    """What Graphviz has printed so far."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file

    def take(self) -> list[str]:
        self._file.seek(0)
        text = self._file.read().decode(errors="replace")
        self._file.seek(0)
        self._file.truncate()
        # The Fontconfig inside pygraphviz's wheel grumbles about the system's newer settings.
        text = re.sub(r"(?m)^Fontconfig warning.*", "", text)
        return [
            " ".join(part.split()) for part in re.split(r"(?m)^(?:Error|Warning): ", text) if part.strip()
        ]

    def take_error(self) -> str:
        """The last message, which tells why Graphviz gave up."""
        return "".join(self.take()[-1:])[:400]


@contextmanager
def graphviz_messages() -> Iterator[Messages]:
    """Catch what the C library prints. Whatever is not taken becomes a Python warning."""
    with tempfile.TemporaryFile(buffering=0) as file:
        messages, terminal = Messages(file), os.dup(_STDERR)
        os.dup2(file.fileno(), _STDERR)
        try:
            yield messages
        finally:
            os.dup2(terminal, _STDERR)
            os.close(terminal)
        for message in messages.take():
            warnings.warn(f"Graphviz: {message}", stacklevel=1)
