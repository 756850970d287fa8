"""What the tests of released interfaces share."""

import importlib
import inspect

import pytest

_NEEDS = {
    "bendmin_layout.adapters.graphviz": "pygraphviz",
    "bendmin_layout.adapters.graph_tool": "graph_tool",
}


def released_module(name):
    if name in _NEEDS:
        pytest.importorskip(_NEEDS[name])
    return importlib.import_module(name)


def assert_takes(module, name, parameters):
    """Every call that fits `parameters` still fits the public name, and binds as it did."""
    home = released_module(module)
    assert name in home.__all__
    old = inspect.signature(eval(f"lambda {parameters}: None")).parameters
    new = inspect.signature(getattr(home, name)).parameters
    for each in old.values():
        assert (new[each.name].kind, new[each.name].default) == (each.kind, each.default)
    positional = [each.name for each in old.values() if each.kind is each.POSITIONAL_OR_KEYWORD]
    assert list(new)[: len(positional)] == positional
    assert all(each.default is not each.empty for each in new.values() if each.name not in old)


def spellings(option, shortest):
    return [option[:length] for length in range(len(shortest), len(option) + 1)]


def as_lists(places):
    return {key: points.tolist() for key, points in places.items()}
