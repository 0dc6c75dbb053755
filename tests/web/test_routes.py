import csv
import re
import socket
from dataclasses import replace

import httpx
import pytest
from support.pages import page_texts
from support.serving import client_of, serving

from worked.assignments.students import enrolled
from worked.assignments.variants import variant
from worked.cli.main import main
from worked.web import routes
from worked.web.app import create_app
from worked.web.course import course_from, keyed
from worked.web.limits import Limits

ANSWERS = ("69.2", "103.8", "207.6")
SLIPS = "RB = 173*3/5 = 111\nRA = 100\nRA + RB = 170\nMmax = 300\nMC = 5 kN\nRB = ?\nRA = RB"
ASSETS = ("site.css", "common.js", "student.js", "editor.js")
JOIST = {"name": "joist"}


@pytest.fixture(scope="module")
def client(bank):
    with client_of(create_app(course_from(str(bank)))) as client:
        yield client


def message(response):
    return response.status_code, response.json()["faults"][0]["message"]


def test_the_gallery_shows_the_folder_alone_with_titles_as_text(client):
    page = client.get("/").text
    assert page.count("<img") == 1
    assert "Joist &lt;b&gt;one&lt;/b&gt;" in page
    assert client.get("/figure.svg", params=JOIST).text.startswith("<svg")


def test_by_default_it_is_the_shipped_bank():
    assert len(course_from(None).exercises) >= 50


def test_an_assignment_is_served_in_its_own_order(tmp_path):
    (path := tmp_path / "a.yaml").write_text("assignment: Week 1\nproblems: [howe-roof, overhang]")
    course = course_from(str(path))
    assert (course.title, list(course.exercises)) == ("Week 1", ["1", "2"])
    assert course.exercises["1"].title == "Howe roof truss"


@pytest.mark.parametrize("name", ["../exam", "../exam.yaml", "howe-roof", ""])
def test_only_what_is_on_offer_can_be_named(client, bank, name):
    for tried in (name, str(bank / name)):
        assert client.get("/problem", params={"name": tried}).status_code == 404


def test_a_style_cannot_name_a_file(client, bank):
    source = (bank / "joist.yaml").read_text() + f"style: {bank.parent / 'exam'}\n"
    status, said = message(client.post("/preview", content=source))
    assert status == 422
    assert "tutorial" in said


def test_lines_get_verdicts_with_hints_before_values(client):
    report = client.post("/check", params=JOIST, content="RA + RB = 173\n\nRB = 80 kN").json()
    right, wrong = report["lines"]
    assert (right["verdict"], wrong["verdict"], wrong["line"]) == ("correct", "wrong", 3)
    assert "<msub>" in right["understood"]
    assert "69.2" in wrong["message"]
    assert "69.2" not in wrong["hint"]


def test_the_steps_come_one_at_a_time_and_end_in_the_answers(client):
    parts = client.get("/steps", params=JOIST).json()
    assert all(part.count("data-step=") == 1 for part in parts[:-1])
    assert all(answer[:2] in "".join(parts) for answer in ANSWERS)


def test_new_numbers_are_those_of_the_command_line(client, bank):
    load = variant(bank / "joist.yaml", "7").parameters["P"]
    assert load != 173
    pdf = client.get("/solution.pdf", params=JOIST | {"variant": 7}).content
    assert f"{load}.0kN" in page_texts(pdf)[0]


def test_the_editor_reports_faults_at_their_lines_and_exports(client, bank):
    source = (bank / "joist.yaml").read_text()
    refused = client.post("/preview", content=source.replace("at: C", "at: Z"))
    assert [fault["line"] for fault in refused.json()["faults"]] == [8]
    assert r"\begin{tikzpicture}" in client.post("/export?format=tex", content=source).text


def test_a_long_request_is_refused_however_it_is_sent(client):
    for body in (b"x" * 100_001, iter([b"x" * 60_000] * 2)):
        status, said = message(client.post("/check", params=JOIST, content=body))
        assert (status, "100,000 bytes" in said) == (413, True)


def test_a_flood_is_refused(bank):
    app = create_app(course_from(str(bank)), Limits(burst=3, requests_a_second=0.001))
    with client_of(app) as client:
        assert [client.get("/").status_code for _ in range(5)] == [200, 200, 200, 429, 429]


def everything_said(client, source):
    """Every route there is, with its status and what it replies."""
    query = JOIST | {"format": "pdf", "compare": "true", "hide_solutions": "false"}
    said = {}
    for route in (*routes.questions.routes, *routes.answers.routes):
        (method,) = route.methods
        for path in {route.path.format(name=name) for name in ASSETS}:
            body = SLIPS if path == "/check" else source
            reply = client.request(method, path, params=query, content=body)
            is_pdf = reply.content.startswith(b"%PDF")
            text = "".join(page_texts(reply.content)) if is_pdf else reply.text
            said[path] = reply.status_code, text
    return said


def gives_away(text):
    # A figure's coordinates may be any numbers at all.
    words = re.sub(r"<[^>]*>", "", text)
    return any(answer in words for answer in ANSWERS) or "data-step=" in text


def test_with_solutions_hidden_no_route_gives_one_away(client, bank):
    course, source = course_from(str(bank)), (bank / "joist.yaml").read_text()
    shown = everything_said(client, source)
    assert {status for status, _ in shown.values()} == {200}
    telling = {path for path, (_, text) in shown.items() if gives_away(text)}
    assert telling == {"/check", "/steps", "/solution.pdf", "/preview", "/export"}

    app = create_app(replace(course, hide_solutions=True))
    assert set(app.openapi()["paths"]) == {route.path for route in routes.questions.routes}
    with client_of(app) as student:
        hidden = everything_said(student, source)
    assert [path for path, (_, text) in hidden.items() if gives_away(text)] == []
    gone = {path for path, (status, _) in hidden.items() if status == 404}
    assert gone == {*(telling - {"/check"}), "/editor", "/assets/editor.js"}
    assert '"wrong"' in hidden["/check"][1]
    assert '"step"' not in hidden["/check"][1]


def test_keys_depend_on_the_secret_and_not_on_the_class():
    one, two = enrolled("s1", ""), enrolled("s2", "")
    assert keyed([one], "a" * 16).items() < keyed([two, one], "a" * 16).items()
    assert keyed([one], "a" * 16).keys().isdisjoint(keyed([one], "b" * 16))


def test_each_student_has_a_link_to_their_own_variant(bank, tmp_path):
    (roster := tmp_path / "class.csv").write_text("id\n001\n002\n")
    options = ("--roster", roster, "--seed", "5")
    with serving(bank, *options, WORKED_SECRET="x" * 16) as (address, printed):
        links = {row[0]: httpx.URL(row[2]) for row in csv.reader(printed[1:])}
        assert list(links) == ["001", "002"]
        with httpx.Client(base_url=address, trust_env=False, timeout=60) as visitor:
            for student, link in links.items():
                load = variant(bank / "joist.yaml", student, "5").parameters["P"]
                assert visitor.get(link).status_code == 200
                query = JOIST | {"key": link.params["key"], "variant": 3}
                report = visitor.post("check", params=query, content=f"RA + RB = {load}").json()
                assert report["lines"][0]["verdict"] == "correct"
            for path in ("", "problem", "steps", "solution.pdf", "editor"):
                assert visitor.get(path, params=JOIST | {"key": "001"}).status_code == 403


def test_a_short_secret_and_a_port_in_use_are_refused(bank, tmp_path, monkeypatch, capsys):
    (roster := tmp_path / "class.csv").write_text("id\n001\n")
    monkeypatch.setenv("WORKED_SECRET", "short")
    assert main(["serve", str(bank), "--roster", str(roster)]) == 2
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["serve", str(bank), "--port", str(taken.getsockname()[1])]) == 2
    assert re.search(r"(?s)guessed.*in use.*--port", capsys.readouterr().err)
