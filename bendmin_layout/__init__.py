"""Orthogonal graph layout with the fewest bends.

The names below, and the modules `adapters.graphviz` and `adapters.graph_tool`, are the public
interface. Everything else may change.
"""

from importlib import import_module
from pkgutil import extend_path
from typing import TYPE_CHECKING

# At the repository's root the checkout shadows an installed copy, which alone holds `adapters`.
__path__ = extend_path(__path__, __name__)

if TYPE_CHECKING:
    from .errors import TooManyBends, Undecided
    from .layout import (
        compact,
        is_rectilinear_planar,
        orthogonal_drawing,
        orthogonal_layout,
        orthogonal_representation,
    )
    from .model.drawing import Bend, Drawing
    from .model.meaning import Cluster, Direction, Port
    from .model.representation import Crossing, OrthogonalRepresentation
    from .render.plot import draw
else:
    # The names load on first use, so that the command can answer Ctrl-C while NetworkX is imported.
    _HOMES = ".errors", ".layout", ".model.drawing", ".model.meaning", ".model.representation", ".render.plot"

    def __getattr__(name):
        if name not in (*__all__, "errors"):
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        for home in _HOMES:
            names = vars(import_module(home, __name__))
            globals().update({public: names[public] for public in __all__ if public in names})
        return globals()[name]

    def __dir__():
        return sorted({*globals(), *__all__})


__version__ = "0.1.0"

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
    "orthogonal_drawing",
    "orthogonal_layout",
    "orthogonal_representation",
]
