"""The finder that the other tests rely on must itself find things."""

import pytest
from support.overlaps import overlaps

from worked.figures.scene import Disc, Label, Line, Pen, Pointer, Scene, Span

PEN = Pen("plain", 1.0, head=6.0)


def word(text, at, degrees=0.0):
    return Label((Span(text),), at, 9.0, 20.0, 7.0, 2.0, degrees)


def scene(*shapes, labels=()):
    return Scene(100, 100, shapes, (word("one", 50 + 50j), *labels))


@pytest.mark.parametrize(
    "shape",
    [
        Line((10 + 52j, 90 + 52j), PEN),
        Line((48 + 52j, 52 + 53j), PEN),
        Line((10 + 57.4j, 90 + 57.4j), PEN),
        Line((20 + 80j, 40 + 45j, 60 + 45j, 80 + 80j), PEN, curved=True),
        Pointer(10 + 58.5j, 55 + 58.5j, PEN),
        Disc(62 + 52j, 2.0, PEN),
    ],
)
def test_a_mark_on_a_label_is_found(shape):
    assert overlaps(scene(shape)) == ['"one" touches a line']


def test_marks_just_clear_are_not():
    near = (Line((10 + 58j, 90 + 58j), PEN), Line((58 + 40j, 70 + 52j), PEN))
    assert overlaps(scene(*near, labels=[word("two", 29 + 50j)])) == []


@pytest.mark.parametrize(
    "other", [word("two", 68 + 55j), word("two", 50 + 50j), word("two", 50 + 65j, 90)]
)
def test_labels_on_one_another_are_found(other):
    assert overlaps(scene(labels=[other])) == ['"one" overlaps "two"']


def test_anything_past_the_edge_is_found():
    faults = overlaps(scene(Line((5 + 5j, 101 + 5j), PEN), labels=[word("two", 5 + 80j)]))
    assert len(faults) == 2 and all("outside" in fault for fault in faults)
