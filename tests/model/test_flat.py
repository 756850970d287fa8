from collections import Counter

from hypothesis import given
from hypothesis import strategies as st

from bendmin_layout.model.flat import Dice, Heap, ints, resized


@given(st.lists(st.tuples(st.integers(-(2**62), 2**62), st.integers(0, 9)), max_size=200))
def test_the_heap_sorts_by_key_and_then_by_item(pairs):
    heap = Heap()
    for pair in pairs:
        heap.push(*pair)
    assert [(heap.least_key(), heap.pop()) for _ in range(heap.size)] == sorted(pairs)


def test_resizing_keeps_the_values_and_adds_zeros():
    assert list(resized(ints(2, 7), 3)) == [7, 7, 0]
    assert list(resized(ints(2, 7), 1)) == [7]


def test_the_first_throw_is_fair_over_the_seeds():
    counts = Counter(Dice(seed).below(6) for seed in range(600))
    assert sorted(counts) == list(range(6))
    assert min(counts.values()) > 70


def test_a_shuffle_reaches_every_order_and_stops_at_its_count():
    dice, values, seen = Dice(0), ints(4), set()
    for index in range(4):
        values[index] = index
    for _ in range(100):
        dice.shuffle(values, 3)
        seen.add(tuple(values))
    assert len(seen) == 6
    assert {order[3] for order in seen} == {3}
