"""The files that a run leaves in its output folder."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path

from . import plots, report
from .environment import describe_environment
from .markdown import number
from .records import Record, Results
from .settings import Settings

PLOTS = {
    "images/benchmark-size.png": ("Time against the number of nodes", plots.time_against_size),
    "images/benchmark-parameter.png": ("Time against k + b", plots.time_against_parameter),
}


def log_records(records: Iterable[Record], path: Path) -> list[Record]:
    """Write each record as it arrives, so that an interrupted run keeps what it has."""
    kept = []
    with path.open("w", encoding="utf-8", buffering=1) as file:
        for record in records:
            print(json.dumps(asdict(record), ensure_ascii=False), file=file)
            status = f"{number(record.seconds)} s" if record.drawn else record.outcome.value
            print(f"{record.graph:<32} {record.tool:<15} {status} {record.note}".rstrip(), file=sys.stderr)
            kept.append(record)
    return kept


def write_summary(results: Results, settings: Settings, folder: Path) -> str:
    """Write results.md and its plots, and return the text."""
    records = results.compared
    sections = [
        describe_environment(),
        "This is a quick run, on a sample of small graphs." if settings.quick else "",
        f"Each tool had {settings.run_limit:g} s for each graph, "
        f'and bendmin-layout ("ours") ran with `time_limit={settings.search_limit:g}`.',
        report.outcomes_table(records),
        report.failures_table([record for runs in results for record in runs]),
        report.proofs_table(records, results.exhaustive),
        report.quality_table(records),
        report.time_table(records),
        report.large_graphs_table(records),
        report.growth_table(results.growth),
        report.memory_table(results.memory),
        report.routing_table(results.routing),
        "### Plots",
    ]
    (folder / "images").mkdir(exist_ok=True)
    for name, (title, plot) in PLOTS.items():
        plot(records, settings).savefig(folder / name, dpi=110)
        sections.append(f"![{title}]({name})")
    text = "\n\n".join(filter(None, sections)) + "\n"
    (folder / "results.md").write_text(text, encoding="utf-8")
    return text
