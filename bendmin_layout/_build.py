"""Which build runs: the compiled kernels, or their source.

A kernel is a ``.py`` file with a ``.pxd`` beside it. Kernels call each other's C functions, so either all
of them run compiled or none does. The build leaves a stamp with the fingerprint of what it compiled, and
compiled files count only where that is the fingerprint of the source.

``setup.py`` runs this file too, and the command imports it before all else: it needs to stay light.
"""

from __future__ import annotations

import os
import sys
import warnings
import zlib
from collections.abc import Sequence
from importlib.machinery import EXTENSION_SUFFIXES, ModuleSpec
from importlib.util import spec_from_file_location
from types import ModuleType

PACKAGE = "bendmin_layout"
SHARED = "_cython"
"""The module that holds Cython's own helpers, once for all kernels. It has no source."""
STAMP = f"compiled{EXTENSION_SUFFIXES[0]}.stamp"
_SWITCH = "BENDMIN_LAYOUT_UNCOMPILED"


class UncompiledWarning(RuntimeWarning):
    """The kernels run as plain Python, though nobody asked for that."""


def find_kernels(root: str) -> dict[str, str]:
    """Each kernel's module name, with its path from the package's folder and without a suffix."""
    stems = []
    for folder, subfolders, files in os.walk(root):
        subfolders[:] = [name for name in subfolders if name != "__pycache__"]
        stems += [os.path.join(folder, name[:-4])[len(root) + 1 :] for name in files if name.endswith(".pxd")]
    return {".".join([PACKAGE, *stem.split(os.sep)]): stem for stem in sorted(stems)}


def fingerprint(root: str, kernels: dict[str, str]) -> str:
    checksum = 0
    for stem in kernels.values():
        for suffix in (".py", ".pxd"):
            with open(os.path.join(root, stem + suffix), "rb") as source:
                checksum = zlib.crc32(source.read(), checksum)
    return f"{checksum:08x}"


class _KernelFinder:
    """Python would take any compiled file that lies beside a source, however old, and no other."""

    def __init__(self, roots: Sequence[str]) -> None:
        self._stems = find_kernels(roots[0])
        self._root, self._suffix = roots[0], ".py"
        self.why_uncompiled: str | None = None
        self._owes_warning = False
        stamps = {root: stamp for root in roots if (stamp := _read_stamp(root))}
        current = fingerprint(roots[0], self._stems)
        if os.environ.get(_SWITCH, "0") not in ("", "0"):
            self.why_uncompiled = f"{_SWITCH} is set"
        elif matching := [root for root, stamp in stamps.items() if stamp == current]:
            self._root, self._suffix = matching[0], EXTENSION_SUFFIXES[0]
            self._stems[f"{PACKAGE}.{SHARED}"] = SHARED
        else:
            self._owes_warning = True
            self.why_uncompiled = (
                "its source has changed since it was compiled; install it again"
                if stamps
                else "it was installed without being compiled; install a C compiler and Python's headers, "
                "then install it again"
            )

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name not in self._stems:
            return None
        if self._owes_warning:
            self._owes_warning = False
            message = f"bendmin-layout runs many times slower than it could: {self.why_uncompiled}"
            warnings.warn(message, UncompiledWarning, stacklevel=2)
        return spec_from_file_location(name, os.path.join(self._root, self._stems[name] + self._suffix))


def _read_stamp(root: str) -> str | None:
    try:
        with open(os.path.join(root, STAMP), encoding="ascii") as stamp:
            return stamp.read()
    except OSError:
        return None


def choose_build(roots: Sequence[str]) -> None:
    """Decide how kernels are imported. The first root has the source, and any may have compiled it."""
    sys.meta_path.insert(0, _KernelFinder(roots))


def why_uncompiled() -> str | None:
    """The reason why the kernels run as plain Python, or None if they run compiled."""
    return next(finder.why_uncompiled for finder in sys.meta_path if isinstance(finder, _KernelFinder))
