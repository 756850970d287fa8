"""How large Matplotlib draws a text, in points."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import Any

from ..model.lettering import LINE_HEIGHT
from ..model.plane import Size

NAME_FONT = 12
LABEL_FONT = 11


def measure(text: object, keywords: Mapping[str, Any], font_size: float, owner: Hashable = None) -> Size:
    """A keyword of the font may have a value for each node. `font_size` holds where none is given."""
    from matplotlib import rcParams
    from matplotlib.cbook import is_math_text
    from matplotlib.font_manager import FontProperties
    from matplotlib.textpath import text_to_path

    def given(keyword: str, default: object) -> Any:
        value = keywords.get(keyword, default)
        return value.get(owner, default) if isinstance(value, Mapping) else value

    # As a lone string, the family would be read as a pattern of fontconfig.
    family = given("font_family", "sans-serif")
    font = FontProperties(
        family=[family] if isinstance(family, str) else family,
        weight=given("font_weight", "normal"),
        size=given("font_size", font_size),
    )
    lines, width, height = str(text).split("\n"), 0.0, 0.0
    for line in lines:
        is_math: Any = (
            "TeX" if rcParams["text.usetex"] else rcParams["text.parse_math"] and is_math_text(line)
        )
        extent = text_to_path.get_text_width_height_descent(line, font, is_math)
        width, height = (
            max(width, extent[0]),
            height + max(extent[1], LINE_HEIGHT * font.get_size_in_points()),
        )
    return width, height
