"""Compare bendmin-layout with OGDF, ELK, tsmpy, dot and spring_layout."""

from __future__ import annotations

import argparse
import math
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

from .cases import Case, Kind
from .diagrams import diagram_cases
from .families import generated_cases
from .folders import folder_cases
from .networks import pandapower_cases, topohub_cases
from .output import log_records, write_summary
from .records import Record, Results
from .runner import draw_and_route, run_all
from .scale import growth_cases, memory_cases, routing_cases
from .settings import FULL, QUICK, Settings
from .tools import BENDMIN, PEERS

DATA_PACKAGES = ("topohub", "pandapower")
SETS = (*DATA_PACKAGES, "generated", "diagrams", "growth", "memory", "routing")


def main(arguments: Sequence[str] | None = None) -> None:
    options = _parse(arguments)
    settings = QUICK if options.quick else FULL
    if options.run_limit is not None:
        settings = replace(settings, run_limit=options.run_limit)
    if options.search_limit is not None:
        settings = replace(settings, search_limit=options.search_limit)

    tools = [BENDMIN]
    for peer in (peer for peer in PEERS if peer.name in options.peers):
        if peer.version() is None:
            print(f"{peer.name} is not installed, and is left out.", file=sys.stderr)
        else:
            tools.append(peer)

    # The workers inherit these, so no tool gains from a second core through NumPy or SciPy.
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")
    options.output.mkdir(parents=True, exist_ok=True)

    def log(name: str, records: Iterable[Record]) -> list[Record]:
        return log_records(records, options.output / f"{name}.jsonl")

    def chosen(name: str, cases: Callable[[Settings], Iterable[Case]]) -> Iterable[Case]:
        return cases(settings) if name in options.sets else ()

    cases, patient = list(_cases(options.sets, options.folders, settings)), settings.with_patience()
    records = log("results", run_all(tools, cases, settings))
    unproven = _unproven_hubs(cases, records)
    results = Results(
        records,
        log("exhaustive", run_all([BENDMIN], unproven, replace(settings, exhaustive=True))),
        log("growth", run_all([BENDMIN], chosen("growth", growth_cases), settings.for_first_drawing())),
        log("memory", run_all([BENDMIN], chosen("memory", memory_cases), patient)),
        log("routing", draw_and_route(chosen("routing", routing_cases), patient)),
    )
    print(write_summary(results, settings, options.output), end="")


def _cases(sets: Sequence[str], folders: Sequence[Path], settings: Settings) -> Iterator[Case]:
    if "topohub" in sets:
        yield from topohub_cases(settings.quick)
    if "pandapower" in sets:
        yield from pandapower_cases(settings.quick)
    if "generated" in sets:
        yield from generated_cases(settings.sizes)
    if "diagrams" in sets:
        yield from diagram_cases(settings.diagram_sizes)
    for folder in dict.fromkeys(folders):
        yield from folder_cases(folder)


def _unproven_hubs(cases: Sequence[Case], records: Sequence[Record]) -> list[Case]:
    ours = (record for record in records if record.tool == BENDMIN.name)
    return [
        case for case, run in zip(cases, ours, strict=True) if case.kind is Kind.PLANAR and not run.proven
    ]


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    peers = [peer.name for peer in PEERS]
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    add = parser.add_argument
    add("folders", nargs="*", type=Path, metavar="FOLDER", help="also run on the graph files in here")
    add("--quick", action="store_true", help="a sample of small graphs, with short limits")
    add("--output", type=Path, default="benchmark-results", metavar="FOLDER", help="default: %(default)s")
    add("--sets", nargs="*", choices=SETS, default=SETS, help="the built-in graphs to use (default: all)")
    add("--peers", nargs="*", choices=peers, default=peers, help="the tools to compare with (default: all)")
    add("--run-limit", type=seconds, metavar="S", help=f"stop a tool after this (default: {FULL.run_limit})")
    add("--search-limit", type=seconds, metavar="S", help=f"our time_limit (default: {FULL.search_limit})")
    options = parser.parse_args(arguments)
    for folder in options.folders:
        if not folder.is_dir():
            parser.error(f"{folder} is not a folder")
    for package in DATA_PACKAGES:
        if package in options.sets and find_spec(package) is None:
            parser.error(f"{package} is not installed: pip install '.[benchmark]', or choose other --sets")
    return options


def seconds(text: str) -> float:
    """argparse shows this function's name when it refuses a value."""
    value = float(text)
    if not 0 <= value < math.inf:
        raise ValueError(text)
    return value
