"""The examples in docstrings, in the README and the docs, and in `examples/` all run."""

import doctest
import importlib
import os
import pkgutil
import re
import shutil
import subprocess
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import networkx as nx
import pytest

import bendmin_layout as bl

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# Their code runs in test_graph_tool.py, where graph-tool is installed.
NEED_GRAPH_TOOL = {"graph-tool.md", "graph_tool_drawing.py", "bendmin_layout.adapters.graph_tool"}
MODULES = [module.name for module in pkgutil.walk_packages(bl.__path__, "bendmin_layout.")]
MODULES = sorted({*MODULES, "bendmin_layout.adapters.graphviz"} - NEED_GRAPH_TOOL)


@pytest.fixture(autouse=True)
def _scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    yield
    plt.close("all")


def test_docstrings():
    results = [
        doctest.testmod(importlib.import_module(name), extraglobs={"bl": bl, "nx": nx}) for name in MODULES
    ]
    assert not any(result.failed for result in results)
    assert sum(result.attempted for result in results) > len(bl.__all__)


@pytest.mark.parametrize(
    "page",
    [p for p in PAGES if "```py" in p.read_text("utf-8") and p.name not in NEED_GRAPH_TOOL],
    ids=lambda path: path.name,
)
def test_code_in_pages(page):
    names = {"bl": bl, "nx": nx}
    for language, code in re.findall(r"```(python|pycon)\n(.*?)```", page.read_text("utf-8"), re.DOTALL):
        if language == "python":
            exec(code, names)
        else:
            session = doctest.DocTestParser().get_doctest(code, names, page.name, None, 0)
            assert not doctest.DocTestRunner().run(session).failed


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.+)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_readme_lists_every_page():
    readme, *pages = PAGES
    assert [page.name for page in pages if f"](docs/{page.name}) |" not in readme.read_text("utf-8")] == []


@pytest.mark.parametrize(
    "script",
    [path for path in sorted((ROOT / "examples").glob("*.py")) if path.name not in NEED_GRAPH_TOOL],
    ids=lambda path: path.name,
)
def test_example(script):
    printed = subprocess.check_output([sys.executable, script, "picture.png"], text=True)
    assert re.search(r"picture.png: .*\d", printed)
    assert plt.imread("picture.png").std() > 0


@pytest.mark.skipif(shutil.which("yosys") is None, reason="needs Yosys")
def test_the_gallerys_circuit(monkeypatch):
    (commands,) = re.findall(
        r"```sh\n(yosys .*?)```", (ROOT / "docs/gallery.md").read_text("utf-8"), re.DOTALL
    )
    shutil.copytree(ROOT / "examples", "examples")
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    subprocess.run(["sh", "-ec", commands], check=True)
    picture = Path("adder.svg").read_text("utf-8")
    assert "XOR" in picture
    assert "junction" in picture
