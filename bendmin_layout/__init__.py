"""Orthogonal graph layout with the fewest bends.

The names below, and the modules `adapters.graphviz` and `adapters.graph_tool`, are the public
interface. Everything else may change.
"""

from importlib import import_module
from pkgutil import extend_path
from typing import TYPE_CHECKING

from ._build import choose_build as _choose_build

# At the repository's root the checkout shadows an installed copy, which alone holds `adapters`.
__path__ = extend_path(__path__, __name__)
_choose_build(__path__)

if TYPE_CHECKING:
    from .errors import TooManyBends, Undecided
    from .layout import (
        compact,
        is_rectilinear_planar,
        orthogonal_drawing,
        orthogonal_layout,
        orthogonal_representation,
    )
    from .loading import load
    from .model.bends import Bend
    from .model.drawing import Drawing
    from .model.meaning import Cluster, Direction, Port
    from .model.representation import Crossing, OrthogonalRepresentation
    from .render.plot import draw
    from .render.sizes import text_sizes
else:
    # A name loads its own module on first use, so that the command starts without what it does not need.
    _NAMES_BY_HOME = {
        ".errors": ("TooManyBends", "Undecided"),
        ".layout": (
            "compact",
            "is_rectilinear_planar",
            "orthogonal_drawing",
            "orthogonal_layout",
            "orthogonal_representation",
        ),
        ".loading": ("load",),
        ".model.bends": ("Bend",),
        ".model.drawing": ("Drawing",),
        ".model.meaning": ("Cluster", "Direction", "Port"),
        ".model.representation": ("Crossing", "OrthogonalRepresentation"),
        ".render.plot": ("draw",),
        ".render.sizes": ("text_sizes",),
    }

    def __getattr__(name):
        if name == "errors":
            return import_module(".errors", __name__)
        for home, names in _NAMES_BY_HOME.items():
            if name in names:
                globals()[name] = getattr(import_module(home, __name__), name)
                return globals()[name]
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__():
        return sorted({*globals(), *__all__})


__version__ = "0.2.0"

__all__ = [
    "Bend",
    "Cluster",
    "Crossing",
    "Direction",
    "Drawing",
    "OrthogonalRepresentation",
    "Port",
    "TooManyBends",
    "Undecided",
    "compact",
    "draw",
    "is_rectilinear_planar",
    "load",
    "orthogonal_drawing",
    "orthogonal_layout",
    "orthogonal_representation",
    "text_sizes",
]
