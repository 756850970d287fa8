"""What surrounds the content of a file: the format's name, its version, its checksum and its limit."""

from __future__ import annotations

import hashlib
import json
from pathlib import Path
from typing import Any

from .values import DamagedError

FORMAT = "bendmin-layout drawing"
VERSION = 1
MAX_BYTES = 256 * 2**20


def seal(content: dict[str, Any]) -> str:
    content = {"format": FORMAT, "version": VERSION, **content}
    text = _in_lines({**content, "checksum": checksum(content)}) + "\n"
    if len(text) > MAX_BYTES:
        raise ValueError(f"the drawing takes {len(text):,} bytes, and the limit of a file is {MAX_BYTES:,}")
    return text


def unseal(path: Path) -> dict[str, Any]:
    with path.open("rb") as file:
        data = file.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise ValueError(f"{path} is larger than the limit of {MAX_BYTES:,} bytes")
    try:
        content = json.loads(data)
    except ValueError as error:
        raise ValueError(f"{path} is damaged or no saved drawing, as it is not JSON: {error}") from None
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise ValueError(f'{path} is no saved drawing: its "format" is not "{FORMAT}"')
    version = content.get("version")
    if type(version) is not int or version < 1:
        raise DamagedError("it has no valid version")
    if version > VERSION:
        raise ValueError(
            f"{path} is of version {version} of the format, and this release reads up to version {VERSION}: "
            "upgrade bendmin-layout"
        )
    if content.pop("checksum", None) != checksum(content):
        raise DamagedError("its checksum does not fit its content")
    return content


def checksum(content: dict[str, Any]) -> str:
    """It does not depend on white space or the order of keys, which editors and Git may change."""
    return hashlib.sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def _in_lines(value: object, indent: str = "") -> str:
    """One line for each node, edge and so on, so that two files can be compared."""
    inner = indent + " "
    if isinstance(value, dict):
        lines = [f'{inner}"{key}": {_in_lines(each, inner)}' for key, each in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join(inner + json.dumps(each) for each in value) + f"\n{indent}]"
    return json.dumps(value)
