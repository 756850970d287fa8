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
        raise BadInput(f"syntax error in line {error.lineno}: {error.msg}") from None
    except ValueError:
        raise BadInput("a number has too many digits") from None
