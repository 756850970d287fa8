"""What draw.io's own library, mxGraph, makes of a file in Chromium. All that it loads are local files."""

import json
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from string import Template
from types import SimpleNamespace
from urllib.parse import unquote

import pytest

HOME = Path(__file__).parent / "mxgraph"
LIBRARY = HOME / "node_modules" / "mxgraph" / "javascript" / "mxClient.min.js"
BROWSER = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
FLAGS += " --disable-component-update --disable-sync"


def rendered(text, moves=(), flags=()):
    """The cells as `page.html` reports them. Each move is a cell's text, and how far to drag it."""
    if not (BROWSER and LIBRARY.exists()):
        reason = "it needs Chromium, and `npm install` in tests/support/mxgraph"
        (pytest.fail if os.environ.get("BENDMIN_LAYOUT_MUST_RENDER") else pytest.skip)(reason)
    values = {
        name: json.dumps(each).replace("<", r"\u003c") for name, each in (("file", text), ("moves", moves))
    }
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        page = Path(folder, "page.html")
        page.write_text(
            Template((HOME / "page.html").read_text()).substitute(values, library=LIBRARY.as_uri())
        )
        command = [BROWSER, *FLAGS.split(), *["--no-sandbox"] * is_root, f"--user-data-dir={folder}/profile"]
        shown = subprocess.run(
            [*command, *flags, "--dump-dom", page.as_uri()], capture_output=True, check=True, timeout=120
        )
    report = re.search(r'<pre id="report"[^>]*>(.*?)</pre>', shown.stdout.decode())[1]
    return [SimpleNamespace(**cell) for cell in json.loads(unquote(report))]
