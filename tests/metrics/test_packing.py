from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bendmin_layout.metrics.packing import pack


@given(
    st.lists(st.tuples(st.integers(0, 40), st.integers(0, 40)), max_size=12),
    st.sampled_from([None, 1e-300, 0.3, 16 / 9, 1e300]),
)
def test_rectangles_keep_their_gap(sizes, aspect_ratio):
    placed = list(zip(pack(sizes, 3, aspect_ratio), sizes, strict=True))
    for (corner, size), (other, other_size) in combinations(placed, 2):
        assert any(
            corner[axis] + size[axis] + 3 <= other[axis] or other[axis] + other_size[axis] + 3 <= corner[axis]
            for axis in (0, 1)
        )


@pytest.mark.parametrize(("aspect_ratio", "columns"), [(None, 6), (4, 12), (0.25, 3), (1000, 36), (0.001, 1)])
def test_squares_fill_the_page(aspect_ratio, columns):
    assert len({x for x, _ in pack([(9, 9)] * 36, 1, aspect_ratio)}) == columns
