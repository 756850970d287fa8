"""The habits of Graphviz's own commands that argparse does not share."""

from __future__ import annotations

import re
from pathlib import PurePath

from bendmin_layout import __version__

from .console import PROGRAM

ENGINES = "dot", "neato", "fdp", "sfdp", "circo", "twopi", "osage", "patchwork"
NO_LAYOUT = {"nop": 1, "nop1": 1, "nop2": 2}
"""The engines that stand for ``-n``, with its level."""

_REFUSED = {
    "-c": "the plugins of the Graphviz inside are fixed",
    "-l": "no PostScript library can be added",
    "-L": "it tunes the forces of fdp, and this layout has none",
    "-m": "it is a memory test of Graphviz",
    "-P": "the plugins of the Graphviz inside are fixed",
    "-x": "it is neato's way to prune a graph, and this layout draws every node",
    "--filepath": "name the folder of the images with -Gimagepath",
}
_CHARSETS = {"utf8": None, "big5": "big5"} | dict.fromkeys(
    ("latin1", "l1", "iso88591", "isoir100"), "latin-1"
)
# A number sticks to these flags, and the next argument is never theirs.
_LEVELS = {
    r"-([qv])\d+": r"-\1",
    r"-s(\d+\.?\d*|\.\d+)": r"--units=\1",
    "-n0*1": "-n",
    r"-n0*[1-9]\d*": "-n2",
}


def respell(argument: str) -> str:
    """The argument as argparse can take it. Raises `ValueError` for a flag that makes no sense here."""
    flag = argument.partition("=")[0] if argument.startswith("--") else argument[:2]
    if flag in _REFUSED:
        raise ValueError(f"Graphviz's {flag} is not supported: {_REFUSED[flag]}")
    for pattern, plain in _LEVELS.items():
        if match := re.fullmatch(pattern, argument):
            return match.expand(plain)
    return argument


def charset_codec(charset: str) -> str | None:
    """None for UTF-8, which is detected anyway. Raises `ValueError` if Graphviz does not know the name."""
    name = re.sub("[-_]", "", charset.lower())
    if name not in _CHARSETS:
        raise ValueError(f"-Gcharset takes utf-8, latin1 or big5, not {charset!r}; --encoding takes any")
    return _CHARSETS[name]


def engine_named(program: str) -> str | None:
    name = PurePath(program).name.lower().removesuffix(".exe")
    return name if name in ENGINES else None


def version_line(engine: str) -> str | None:
    """As ``dot -V`` prints it, for the tools that parse it. None without pygraphviz."""
    try:
        from pygraphviz import __graphviz_version__ as version  # type: ignore[import-untyped]
    except ImportError:
        return None
    return f"{engine} - graphviz version {version} ({PROGRAM} {__version__})"
