from pathlib import Path

import pytest
from command import TRIANGLE

from bendmin_layout.adapters.cli import main


@pytest.fixture
def run(tmp_path, monkeypatch, capfdbinary):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, text=TRIANGLE):
        Path("in").write_text(text, encoding="utf-8")
        try:
            code = main(arguments)
        except SystemExit as stop:
            code = stop.code
        out, err = capfdbinary.readouterr()
        return code, out, err.decode().splitlines()

    return run
