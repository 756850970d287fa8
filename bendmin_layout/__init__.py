"""Orthogonal graph layout with the fewest bends.

The names below, and the modules `adapters.graphviz` and `adapters.graph_tool`, are the public
interface. Everything else may change.
"""

from pkgutil import extend_path

# At the repository's root the checkout shadows an installed copy, which alone holds `adapters`.
__path__ = extend_path(__path__, __name__)

from .errors import TooManyBends, Undecided
from .layout import (
    compact,
    is_rectilinear_planar,
    orthogonal_drawing,
    orthogonal_layout,
    orthogonal_representation,
)
from .model.drawing import Bend, Drawing
from .model.representation import Crossing, OrthogonalRepresentation
from .render.plot import draw

__version__ = "0.1.0"

__all__ = [
    "Bend",
    "Crossing",
    "Drawing",
    "OrthogonalRepresentation",
    "TooManyBends",
    "Undecided",
    "compact",
    "draw",
    "is_rectilinear_planar",
    "orthogonal_drawing",
    "orthogonal_layout",
    "orthogonal_representation",
]
