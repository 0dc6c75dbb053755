"""Sheets built by hand, so that the renderers are tested apart from the statics."""

from worked.figures.scene import Label, Line, Pen, Scene, Span
from worked.sheets.blocks import Chapter, Figure, Sheet
from worked.trace.expression import Chain, Digits, Group, Name, Product, Sum

LAYOUTS = ("tutorial", "free-body", "calc-sheet")


def sheet_of(*blocks, title="A bracket", **options):
    return Sheet("", (Chapter("", "", title, "Trusses", blocks),), **options)


def figure(label="A", width=140, height=90):
    outline = Line((1 + 1j, width - 1 + 1j, width / 2 + (height - 1) * 1j), Pen("bar", 1), True)
    words = Label((Span(label),), width / 2 + 20j, 9, 5 * len(label), 7, 2)
    return Figure(Scene(width, height, (outline,), (words,), "A triangle."))


def long_sum(count):
    def term(index):
        return Product((Group(Product((Digits(f"{index}.5"), Digits("2.0")), True)), Name("x")))

    return Sum(tuple(((-1) ** index, term(index)) for index in range(count)))


def equals_zero(node):
    return Chain((node, Digits("0")))
