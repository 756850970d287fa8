"""Which formats the command writes, and where."""

from __future__ import annotations

import os
import sys
import warnings
from argparse import Namespace
from collections.abc import Sequence
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from bendmin_layout.model.files import write_all

from ..graphviz.native.formats import DOT_FORMATS, language
from ..graphviz.native.messages import graphviz_messages
from ..graphviz.pictures import DRAWIO, choose_format
from .outcome import Exit, Failure

# A file in any other format holds one picture.
_STREAM_FORMATS = *DOT_FORMATS, "canon", "xdot", "xdot1.2", "xdot1.4", "plain", "plain-ext"
_BINARY_FORMATS = "png", "jpg", "jpeg", "jpe", "gif", "pdf", "svgz", "gd", "gd2", "wbmp"


class Output(NamedTuple):
    format: str
    path: Path | None
    """None for standard output, and with ``-O``."""


class Drawn(NamedTuple):
    """One graph, as a picture for each output."""

    file: Path | None
    number: int
    """Within its file, from 1."""
    pictures: list[bytes]


def plan_outputs(options: Namespace) -> list[Output]:
    """As in ``dot``, the nth -T goes to the nth -o. What is wrong fails before the search."""
    paths = options.outputs
    if options.name_outputs and paths:
        warnings.warn("-o is ignored, because -O names the files", stacklevel=1)
        paths = []
    pairs = list(zip_longest(options.formats, paths)) or [(None, None)]
    outputs = [Output(_choose_format(format, path), path) for format, path in pairs]
    for output in () if options.name_outputs else outputs:
        _check_place(output)
    return outputs


def write_outputs(outputs: Sequence[Output], graphs: Sequence[Drawn], name_outputs: bool) -> list[Path]:
    """Returns the files that were written."""
    files: dict[Path, list[bytes]] = {}
    piped = []
    for count, graph in enumerate(graphs, 1):
        for output, picture in zip(outputs, graph.pictures, strict=True):
            path = _named_after(graph, output.format) if name_outputs else _nth_path(output, count)
            if path is None:
                piped.append(picture)
            elif name_outputs:
                files[path] = [picture]
            elif (
                path in files and language(output.format) not in _STREAM_FORMATS and not path.is_char_device()
            ):
                raise Failure(Exit.BAD_OPTION, f"two pictures would be written to {path}")
            else:
                files.setdefault(path, []).append(picture)
    try:
        write_all({path: b"".join(pictures) for path, pictures in files.items()})
        if piped:
            sys.stdout.buffer.writelines(piped)
            sys.stdout.buffer.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        place = error.filename or "standard output"
        raise Failure(Exit.CANNOT_WRITE, f"cannot write {place}: {error.strerror}") from None
    return list(files)


def _choose_format(format: str | None, path: Path | None) -> str:
    with graphviz_messages() as messages:
        try:
            return choose_format(format, path.name if path else None)
        except ValueError as error:
            # Tools such as pyreverse read the formats that follow these words.
            known = "".join(messages.take()).partition("Use one of: ")[2].split()
            known += [DRAWIO] * ("svg" in known)
            advice = f"Use one of: {' '.join(sorted(known))}" if known else ""
            raise Failure(Exit.BAD_OPTION, f"{error}; choose one with -T. {advice}".strip()) from None


def _check_place(output: Output) -> None:
    format, path = output
    if path is None and not sys.stdout:
        raise Failure(Exit.CANNOT_WRITE, "cannot write standard output: it is closed")
    if path is None and language(format) in _BINARY_FORMATS and sys.stdout.isatty():
        raise Failure(Exit.BAD_OPTION, f"{format} would garble the terminal; name a file with -o")
    if path is not None and not os.path.isdir(path.parent):
        raise Failure(Exit.CANNOT_WRITE, f"cannot write {path}: there is no folder {path.parent}")


def _nth_path(output: Output, count: int) -> Path | None:
    format, path = output
    if path is None or count == 1 or language(format) in _STREAM_FORMATS or not path.name:
        return path
    return path.with_stem(f"{path.stem}.{count}")


def _named_after(graph: Drawn, format: str) -> Path:
    """The name that ``dot -O`` gives: ``in.gv.2.cairo.png`` for the second graph and ``-Tpng:cairo``."""
    number = [str(graph.number)] if graph.number > 1 else []
    return Path(".".join([str(graph.file or "noname.gv"), *number, *reversed(format.split(":"))]))
