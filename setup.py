"""Compiles the kernels: every ``.py`` with a ``.pxd`` beside it. See docs/building.md."""

import compileall
import os
import runpy
import tempfile
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from types import SimpleNamespace

from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext

# Importing the package would run its `__init__`, which chooses a build.
build = SimpleNamespace(**runpy.run_path("bendmin_layout/_build.py"))
PACKAGE = build.PACKAGE
SHARED = f"{PACKAGE}.{build.SHARED}"
KERNELS = build.find_kernels(PACKAGE)
JOBS = min(os.cpu_count() or 1, 8)

DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,  # Annotations are for mypy. The C types are in the `.pxd`.
    "infer_types": True,
    "boundscheck": True,
    "wraparound": False,
    "initializedcheck": False,  # A view that was never set is empty, so the bounds check catches it.
    "cdivision": False,
    "auto_pickle": False,
    "binding": False,
}
# A fused multiply-add rounds otherwise than Python does, and both builds have to draw the same.
FLAGS = {"msvc": ["/fp:strict"]}
GCC_FLAGS = ["-O2", "-g0", "-ffp-contract=off"]


class BuildKernels(build_ext):
    """Builds all kernels and stamps them, or leaves the package to run from its source."""

    def run(self):
        self.parallel = self.parallel or JOBS
        stamp = Path(self.get_ext_fullpath(SHARED)).with_name(build.STAMP)
        stamp.unlink(missing_ok=True)
        fingerprint = build.fingerprint(PACKAGE, KERNELS)
        try:
            super().run()
        except Exception as error:
            if os.environ.get("BENDMIN_LAYOUT_MUST_COMPILE", "0") not in ("", "0"):
                raise
            self.warn(f"the kernels are not compiled, and will run as plain Python: {error}")
            self.extensions = []
        else:
            stamp.write_text(fingerprint, encoding="ascii")
        self._remove_leftovers(stamp.parent)
        if self.inplace:
            # pip does this for a wheel only, and Python may not be allowed to when the command starts.
            for folder in (PACKAGE, "adapters"):
                compileall.compile_dir(folder, quiet=2)

    def build_extensions(self):
        self._try_the_compiler()
        translated = {each.name: each for each in self._translate()}
        for extension in self.extensions:
            extension.sources = translated[extension.name].sources
            extension.extra_compile_args = FLAGS.get(self.compiler.compiler_type, GCC_FLAGS)
        super().build_extensions()

    def _try_the_compiler(self):
        """Fail before Cython has spent its time."""
        with tempfile.TemporaryDirectory() as folder:
            probe = Path(folder, "probe.c")
            probe.write_text("#include <Python.h>\n")
            self.compiler.compile([str(probe)], output_dir=folder)

    def _translate(self):
        from Cython.Build import cythonize

        return cythonize(
            self.extensions,
            build_dir="build/cython",
            compiler_directives=DIRECTIVES,
            shared_utility_qualified_name=SHARED,
            nthreads=JOBS,
            force=self.force,
        )

    def _remove_leftovers(self, root):
        """A module that is no longer a kernel must not be hidden by what was once compiled from it."""
        built = {Path(self.get_ext_fullpath(each.name)) for each in self.extensions}
        for leftover in set(root.rglob(f"*{EXTENSION_SUFFIXES[0]}")) - built:
            leftover.unlink()


def packages(folder, name):
    return [name, *(f"{name}.{inner}" for inner in find_packages(folder))]


if __name__ == "__main__":
    setup(
        packages=packages(PACKAGE, PACKAGE) + packages("adapters", f"{PACKAGE}.adapters"),
        ext_modules=[
            Extension(SHARED, []),
            *(Extension(name, [Path(PACKAGE, f"{stem}.py").as_posix()]) for name, stem in KERNELS.items()),
        ],
        cmdclass={"build_ext": BuildKernels},
    )
