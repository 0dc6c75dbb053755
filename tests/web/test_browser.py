"""The pages, as a student and an instructor use them, in headless Chromium."""

import pytest
from playwright.sync_api import expect, sync_playwright
from support.needs import chromium
from support.pages import page_texts
from support.serving import serving

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser_and_address(bank):
    program = chromium()
    with serving(bank) as (address, _), sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program), address


@pytest.fixture
def page(browser_and_address):
    browser, address = browser_and_address
    with browser.new_context(base_url=address) as context:
        page, mishaps = context.new_page(), []
        page.on("pageerror", mishaps.append)
        page.on("request", lambda r: address in r.url or mishaps.append(r.url))
        yield page
        assert mishaps == []


def test_a_student_makes_a_mistake_is_told_and_mends_it(page):
    page.goto("/")
    page.get_by_role("link", name="Joist <b>one</b>").click()
    working, summary = page.get_by_label("Your working"), page.locator("#summary")
    working.fill("<img src=x> Reactions\nRA + RB = 173\nRB = 80 kN")
    expect(summary).to_contain_text("first mistake is on line 3")
    wrong = page.locator("#verdicts li").nth(2)
    expect(wrong).to_contain_text("✗ Wrong")
    expect(wrong.locator("math")).to_be_visible()
    expect(wrong).not_to_contain_text("69.2")
    expect(page.locator("#verdicts img")).to_have_count(0)
    wrong.get_by_role("button", name="Show the values").press("Enter")
    expect(wrong).to_contain_text("69.2")

    wrong.get_by_role("button", name="Line 3").press("Enter")
    for _ in "80 kN":
        page.keyboard.press("Backspace")
    page.keyboard.type("69.2 kN")
    expect(summary).to_contain_text("No mistakes so far")
    page.reload()
    expect(working).to_have_value("<img src=x> Reactions\nRA + RB = 173\nRB = 69.2 kN")


def test_a_student_on_a_phone_reveals_steps_and_asks_for_new_numbers(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto("/problem?name=joist")
    page.get_by_label("Your working").fill("RB = 69.2 kN")
    page.get_by_role("button", name="Show the first step").click()
    expect(page.locator("#steps .step")).to_have_count(1)
    more = page.get_by_role("button", name="Show the next step")
    while more.is_visible():
        more.click()
    expect(page.locator("#steps .yours")).to_contain_text("Your line 1, correct")
    assert page.locator("#steps svg").count() > 1
    assert page.evaluate("() => document.documentElement.scrollWidth") == 360

    page.get_by_role("button", name="New numbers").click()
    expect(page.locator(".who")).to_contain_text("Variant")
    expect(page.get_by_label("Your working")).to_have_value("")


def test_an_instructor_edits_a_problem_and_downloads_its_pdf(page, bank):
    page.goto("/editor?name=joist")
    source = page.get_by_label("Problem file")
    expect(page.locator("#preview")).to_contain_text("69.2")
    original = source.input_value()
    source.fill(original.replace("roller", "rolller skate"))
    expect(page.locator("#faults")).to_contain_text("Line 6")
    source.fill(edited := original.replace("force: P", "force: 111"))
    expect(page.locator("#preview")).to_contain_text("44.4")  # 111 × 2 / 5
    expect(page.locator("#faults")).to_be_empty()

    def downloaded(name):
        with page.expect_download() as download:
            page.get_by_role("button", name=name).click()
        return download.value.path().read_bytes()

    assert "44.4" in "".join(page_texts(downloaded("Download PDF")))
    assert downloaded("Download YAML").decode() == edited
    assert [path.read_text() for path in bank.iterdir()] == [original]
