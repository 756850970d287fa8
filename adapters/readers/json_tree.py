"""JSON as plain values."""

from __future__ import annotations

import json
import re
from typing import Any

from .bad_input import BadInput
from .limits import MAX_PARTS, check_limit

_STRING = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"')
# Yosys numbers the gates of its models in comments.
_NUMBER_COMMENT = re.compile(r"^ */\* *\d+ \*/", re.MULTILINE)


def parse_json(text: str) -> Any:
    if text.count("{") + text.count("[") > MAX_PARTS:
        bare = _STRING.sub("", text)
        check_limit(bare.count("{") + bare.count("["), MAX_PARTS, "JSON objects and lists")
    try:
        return json.loads(_NUMBER_COMMENT.sub("", text) if '"models"' in text else text, strict=False)
    except json.JSONDecodeError as error:
        raise BadInput(f"syntax error in line {error.lineno}: {_cause(error)}") from None
    except ValueError:
        raise BadInput("a number has too many digits") from None


def _cause(error: json.JSONDecodeError) -> str:
    """Python's own message says only what it has expected."""
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos : error.pos + 3]
    if rest.startswith("```"):
        return "remove the ``` of Markdown"
    if rest.startswith(("//", "/*", "#")):
        return "JSON has no comments"
    if before.endswith(",") and rest.startswith(("]", "}")):
        return f"remove the comma before this {rest[0]}"
    return error.msg
