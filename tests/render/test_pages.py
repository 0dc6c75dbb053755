from dataclasses import replace

import pytest
from support.handmade import LAYOUTS, equals_zero, figure, long_sum, sheet_of
from support.pages import ink_boxes, page_texts, pages_past_the_margin, reader

from worked.errors import Refusal
from worked.render.output import render_sheet
from worked.sheets.blocks import Beside, Blank, Chapter, Heading, Paragraph, Row, Sheet, Step, Table
from worked.trace.expression import Digits, Group, Name, Quotient, Root

LONG_TABLE = Table(
    (("Member",), ("Force",)), tuple(((f"row{n}.",), (Digits("1"),)) for n in range(90)), "lr"
)
LONG_WORD = "https://example.invalid/" + "W" * 120


def assignment(layout):
    chapters = tuple(
        Chapter(f"Question {n}", n, f"Truss {n}", "Joints", (Heading(("Forces",)), LONG_TABLE))
        for n in "12"
    )
    return Sheet("Homework 4", chapters, layout, "Solutions", course="Statics")


@pytest.mark.parametrize(("layout", "paper"), [("free-body", "a4"), ("calc-sheet", "letter")])
def test_nothing_long_passes_the_margin(engine, layout, paper):
    maths = [
        long_sum(20),
        Group(long_sum(20)),
        Root(long_sum(20)),
        Quotient(long_sum(20), Name("x")),
    ]
    rows = tuple(Row(equals_zero(m), (Name("M", "A"), ":"), (long_sum(9),)) for m in maths)
    wide = Table((("a",), ("b",)), (((LONG_WORD,), (long_sum(20),)),), "lr")
    blocks = (
        Paragraph((LONG_WORD,)),
        Step(100, rows),
        Beside((figure(),), (Step(1, rows * 4),)),
        wide,
    )
    sheet = sheet_of(*blocks, figure(width=470), title=LONG_WORD, layout=layout, paper=paper)
    pdf = render_sheet(replace(sheet, course="W" * 200, student="M " * 50), engine=engine).data
    assert pages_past_the_margin(pdf, paper) == []
    assert "".join(page_texts(pdf)).count("19.5") == 5 * 4 + 1
    assert round(reader(pdf).pages[0].mediabox.height) == {"a4": 842, "letter": 792}[paper]


def test_tables_run_over_pages_under_a_running_header(engine):
    pdf = render_sheet(assignment("tutorial"), engine=engine).data
    pages = page_texts(pdf)
    assert len(pages) >= 4
    assert all("MemberForce" in page for page in pages)
    assert all("Statics–Homework4" in page for page in pages[1:])
    assert all(page.endswith(str(number)) for number, page in enumerate(pages, 1))
    assert all("".join(pages).count(f"row{n}.") == 2 for n in range(90))
    first, parts, second, _ = reader(pdf).outline
    assert (first.title, parts[0].title) == ("Question 1: Truss 1", "Forces")
    assert "Question2" in pages[reader(pdf).get_destination_page_number(second)]


def test_a_calc_sheet_counts_pages_within_each_problem(engine):
    pages = page_texts(render_sheet(assignment("calc-sheet"), engine=engine).data)
    heads = [f"Topic:JointsProblemNumber:{n}PageNo.{page}" for n in "12" for page in "123"]
    assert len(pages) == len(heads)
    assert all(head in page for head, page in zip(heads, pages, strict=True))


@pytest.mark.parametrize(
    "following", [(figure("Drawn"), Step(1, (Paragraph(("row0.",)),))), (LONG_TABLE,)]
)
def test_a_heading_is_never_stranded(engine, following):
    chapters = tuple(
        Chapter("Q", "", "", "", (Blank(lines), Heading(("Reactions",)), *following))
        for lines in range(24, 31)
    )
    pages = page_texts(render_sheet(Sheet("", chapters, page_each=True), engine=engine).data)
    assert ["row0." in page for page in pages if "Reactions" in page] == [True] * len(chapters)


def test_the_same_sheet_gives_the_same_bytes(engine, monkeypatch):
    sheet = sheet_of(figure(), Step(1, (Row(long_sum(3)),)))
    first = render_sheet(sheet, engine=engine).data
    monkeypatch.setenv("TZ", "Asia/Tokyo")
    assert render_sheet(sheet, engine=engine).data == first


@pytest.mark.parametrize("layout", LAYOUTS)
def test_html_is_self_contained_and_described(layout):
    sheet = sheet_of(Heading(("Forces",)), figure(), Step(1, (Row(long_sum(2)),)), layout=layout)
    page = render_sheet(sheet, "html").data.decode()
    assert all(part in page for part in ("<h1>", "<h2 ", "<math", 'aria-label="A triangle."'))
    assert not any(part in page for part in ("src=", "href=", "url(", "@import"))


def test_a_tall_figure_shrinks_a_little_to_end_a_page(engine):
    def pages(lines):
        tall = replace(figure(height=400), caption=("Diagrams.",))
        blocks = (Blank(lines), Heading(("Shear",)), tall, Paragraph(("After.",)))
        pdf = render_sheet(sheet_of(*blocks), engine=engine).data
        assert ink_boxes(pdf)[0][3] < 812
        return [("Diagrams." in page, "After." in page) for page in page_texts(pdf)]

    assert pages(5) == [(True, True)]
    assert pages(13) == [(True, False), (False, True)]
    assert pages(20) == [(False, False), (True, True)]


def test_a_crowded_table_shrinks_and_keeps_its_words_whole(engine):
    row = (("AB",), (Digits("1234.5"),), (Root(Digits("12345")),), ("compression (C)",)) * 2
    table = Table((("Member",), ("Force (kN)",), ("Exactly",), ("Nature",)) * 2, (row,), "lrrl" * 2)
    pdf = render_sheet(sheet_of(table), engine=engine).data
    assert pages_past_the_margin(pdf) == []
    assert reader(pdf).pages[0].extract_text().count("compression (C)") == 2


def test_a_title_that_would_fill_the_page_is_refused(engine):
    with pytest.raises(Refusal, match=r"x\.yaml: A title of more than 600"):
        render_sheet(sheet_of(title="word " * 2000), engine=engine, file="x.yaml")


def test_a_figure_shrinks_to_make_room_for_its_first_line(engine):
    step = Step(1, (Paragraph(("First.",)), Paragraph(("Second.",))))
    sheet = sheet_of(Blank(19), Heading(("Reactions",)), figure(height=240), step)
    (page,) = page_texts(render_sheet(sheet, engine=engine).data)
    assert "Second." in page


def test_a_tables_last_row_never_has_a_page_to_itself(engine):
    table = replace(LONG_TABLE, rows=LONG_TABLE.rows[:12])
    chapters = tuple(Chapter("Q", "", "", "", (Blank(lines), table)) for lines in range(18, 25))
    pages = page_texts(render_sheet(Sheet("", chapters, page_each=True), engine=engine).data)
    last = [page.count("row") for page in pages if "row11." in page]
    assert 2 <= min(last) < 12
