"""Writing files so that a failure leaves the old ones whole."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path


def write_all(contents: Mapping[Path, bytes]) -> None:
    """No file is replaced until all are complete. An `OSError` names the path as it was given."""
    with ExitStack() as drafts:
        for path, content in contents.items():
            drafts.enter_context(_replacing(path, content))


@contextmanager
def _replacing(path: Path, content: bytes) -> Iterator[None]:
    target = Path(os.path.realpath(path))
    draft = target.parent / f".bendmin-{os.urandom(8).hex()}"
    try:
        with _naming(path):
            # A device or a pipe cannot be replaced, and a folder raises the right error.
            if path.exists() and not path.is_file():
                path.write_bytes(content)
            else:
                _write_draft(draft, content, target)
        yield
        with _naming(path):
            if draft.exists():
                draft.replace(target)
    finally:
        if os.path.exists(draft):
            draft.unlink()


def _write_draft(draft: Path, content: bytes, target: Path) -> None:
    with draft.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    if target.exists():
        shutil.copymode(target, draft)


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
