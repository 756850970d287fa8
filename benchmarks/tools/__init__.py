"""The tools under comparison. Each has a module here with two functions.

``lay_out(case, settings)`` takes a `Case` to the tool's own result, and is timed.
``read(case, result)`` turns that result into a `Picture`, and is not.
"""

from __future__ import annotations

import shutil
import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from importlib import metadata
from pathlib import Path

import networkx as nx

from ..cases import Case, Kind


@dataclass(frozen=True)
class Tool:
    name: str
    module: str
    version: Callable[[], str | None]  # None if the tool is not installed
    accepts: Callable[[Case], bool] = lambda case: case.meaning is None
    orthogonal: bool = True


def package_version(package: str) -> str | None:
    try:
        return f"{package} {metadata.version(package)}"
    except metadata.PackageNotFoundError:
        return None


def _dot_version() -> str | None:
    if shutil.which("dot") is None:
        return None
    banner = subprocess.run(["dot", "-V"], capture_output=True, text=True, check=True).stderr
    return "Graphviz " + banner.partition("version ")[2].split()[0]


def _elk_version() -> str | None:
    if shutil.which("node") is None:
        return None
    script = "`elkjs ${require('elkjs/package.json').version} on Node.js ${process.versions.node}`"
    answer = subprocess.run(["node", "-p", script], capture_output=True, text=True, cwd=Path(__file__).parent)
    return answer.stdout.strip() or None


def _is_connected_planar_4(case: Case) -> bool:
    return case.kind is Kind.PLANAR_4 and nx.number_connected_components(case.graph) == 1


BENDMIN = Tool(
    "bendmin-layout",
    f"{__name__}.bendmin",
    partial(package_version, "bendmin-layout"),
    accepts=lambda case: True,
)
OGDF = Tool("OGDF", f"{__name__}.ogdf", partial(package_version, "ogdf-py"))
ELK = Tool("ELK", f"{__name__}.elk", _elk_version, accepts=lambda case: case.meaning is not None)
TSMPY = Tool("tsmpy", f"{__name__}.tsmpy", partial(package_version, "tsmpy"), accepts=_is_connected_planar_4)
DOT = Tool("dot", f"{__name__}.dot", _dot_version)
SPRING = Tool("spring_layout", f"{__name__}.spring", partial(package_version, "networkx"), orthogonal=False)

PEERS = (OGDF, ELK, TSMPY, DOT, SPRING)
TOOLS = (BENDMIN, *PEERS)
