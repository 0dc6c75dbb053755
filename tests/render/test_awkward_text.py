import pytest
from support.handmade import figure, sheet_of
from support.needs import program
from support.pages import page_texts, reader, squeezed

from worked.errors import Refusal
from worked.render.latex_text import SYMBOLS, cannot_set
from worked.render.output import render_sheet
from worked.sheets.blocks import Heading, Paragraph, Row, Step, Strong, Table
from worked.trace.expression import Name, Words

MARKUP = r"""50% & a_b $x$ #1 \input{f} <<a>> [b] *c* -- "d" 'e' @f //g Müller façade Łódź"""


def everywhere(text):
    words = (text,)
    step = Step(1, (Row(Words(text)), Row(Name("F"), words, words)), remark=text)
    table = Table((words,), ((words,),), "l")
    return (Heading(words), Paragraph((Strong(text),)), step, table)


def test_markup_prints_as_typed(engine):
    pdf = render_sheet(sheet_of(*everywhere(MARKUP), title=MARKUP), engine=engine).data
    assert page_texts(pdf)[0].count(squeezed(MARKUP)) == 9
    assert reader(pdf).metadata.title == reader(pdf).outline[0].title == MARKUP


def test_names_and_labels_print_as_typed(engine):
    sheet = sheet_of(Step(1, (Row(Name("F", "É#%")),)), figure("Ø&$"))
    (page,) = page_texts(render_sheet(sheet, engine=engine).data)
    assert "FÉ#%" in page
    assert "Ø&$" in page


@pytest.mark.parametrize("word", ["Δικτύωμα", "Ферма"])
def test_typst_takes_over_for_greek_and_cyrillic(word):
    sheet = sheet_of(Step(1, (Row(Name("F", word)),)), figure(word), title=word)
    rendered = render_sheet(sheet)
    assert rendered.engine == "typst"
    assert "Typst" in rendered.note
    assert page_texts(rendered.data)[0].count(word) == 3


def test_latex_refuses_what_it_has_no_font_for():
    with pytest.raises(Refusal, match=r"bridge.yaml: LaTeX cannot print “Ж”.*--engine typst"):
        render_sheet(sheet_of(figure("Ж")), "tex", file="bridge.yaml")


@pytest.mark.parametrize("glyph", ["\U00030ede", "\x07"])
@pytest.mark.parametrize(
    "place", [lambda text: Paragraph((text,)), lambda text: Paragraph((Name("F", text),))]
)
def test_a_glyph_that_no_font_has_is_an_error(glyph, place):
    with pytest.raises(Refusal, match=r"No font here can print [^,]+\. Install"):
        render_sheet(sheet_of(place(glyph)))


def test_a_glyph_that_no_font_has_is_an_error_in_a_figure():
    with pytest.raises(Refusal, match="No font here can print"):
        render_sheet(sheet_of(figure("\U00030ede")))


def test_latex_can_set_all_that_it_claims():
    program("pdflatex")
    claimed = [c for c in map(chr, range(0x21, 0x3000)) if not cannot_set(c)]
    assert {*"éßőşç°±²", *SYMBOLS} <= set(claimed)
    sheet = sheet_of(*everywhere(" ".join(claimed)))
    assert render_sheet(sheet).engine == "latex"


def test_html_holds_users_text_as_text():
    text = "<script>&"
    sheet = sheet_of(*everywhere(text), Paragraph((Name(text, text),)), figure(text), title=text)
    page = render_sheet(sheet, "html").data.decode()
    assert "<script" not in page
    assert page.count("&lt;script&gt;&amp;") >= 11


def test_a_terminal_gets_no_control_codes():
    assert b"\x1b" not in render_sheet(sheet_of(*everywhere("\x1b[2J"), title="\x1b"), "text").data
