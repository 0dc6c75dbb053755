"""Each address, and the task that answers it."""

import re
from typing import Annotated

from fastapi import APIRouter, Depends, Query, Request
from fastapi.responses import Response

from worked.assignments.students import Student
from worked.authoring.starting import new_text
from worked.web import tasks
from worked.web.guards import text_of
from worked.web.limits import Declined
from worked.web.site import HEADERS, Site, download, reply
from worked.web.tasks import Choice

questions = APIRouter()
answers = APIRouter()
"""Left out when solutions are hidden."""


async def _site(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


TheSite = Annotated[Site, Depends(_site)]


async def _student(site: TheSite, key: str = "") -> Student | None:
    if site.course.students and key not in site.course.students:
        raise Declined(403, "This class is by personal link. Open the one that you were sent.")
    return site.course.students.get(key)


Visitor = Annotated[Student | None, Depends(_student)]


async def _choice(
    site: TheSite, student: Visitor, name: str, variant: Annotated[int, Query(ge=0, le=10**9)] = 0
) -> Choice:
    if (exercise := site.course.exercises.get(name)) is None:
        raise Declined(404, "There is no such problem.")
    if student is None and variant and exercise.varies:
        student = Student(str(variant), label=f"Variant {variant}")
    return Choice(exercise, student, site.course.options)


async def _text(site: TheSite, request: Request) -> str:
    return await text_of(request, site.limits)


Chosen = Annotated[Choice, Depends(_choice)]
Typed = Annotated[str, Depends(_text)]


def _file_name(choice: Choice, part: str) -> str:
    stem = re.sub(r"[^A-Za-z0-9]+", "-", choice.exercise.title).strip("-").lower()[:60]
    return f"{stem or 'problem'}-{part}.pdf"


@questions.get("/")
async def gallery(site: TheSite, student: Visitor, key: str = "") -> Response:
    return site.page("gallery.html", student=student, pass_on={"key": key})


@questions.get("/assets/{name}")
async def asset(site: TheSite, name: str) -> Response:
    if name not in site.assets:
        raise Declined(404, "There is no such file.")
    kind = "text/css" if name.endswith(".css") else "text/javascript"
    return Response(site.assets[name], 200, HEADERS, kind)


@questions.get("/figure.svg")
async def figure(site: TheSite, choice: Chosen) -> Response:
    return Response(await site.made_once(tasks.figure, choice), 200, HEADERS, "image/svg+xml")


@questions.get("/problem")
async def problem(site: TheSite, choice: Chosen, key: str = "") -> Response:
    variant = choice.student.id if choice.student and not site.course.students else ""
    return site.page(
        "problem.html",
        exercise=choice.exercise,
        student=choice.student,
        question=await site.made_once(tasks.question, choice),
        pass_on={"key": key},
        which={"name": choice.exercise.name, "variant": variant},
    )


@questions.get("/question.pdf")
async def question_pdf(site: TheSite, choice: Chosen) -> Response:
    return download(await site.made_once(tasks.pdf, choice, False), _file_name(choice, "question"))


@questions.post("/check")
async def check(site: TheSite, choice: Chosen, working: Typed, compare: bool = False) -> Response:
    if site.course.hide_solutions:
        return reply(await site.checkers.run(tasks.hints, choice, working))
    return reply(await site.checkers.run(tasks.feedback, choice, working, compare))


@answers.get("/steps")
async def steps(site: TheSite, choice: Chosen) -> Response:
    return reply(await site.made_once(tasks.steps, choice))


@answers.get("/solution.pdf")
async def solution_pdf(site: TheSite, choice: Chosen) -> Response:
    return download(await site.made_once(tasks.pdf, choice, True), _file_name(choice, "solution"))


@answers.get("/editor")
async def editor(site: TheSite, student: Visitor, key: str = "", name: str = "") -> Response:
    exercise = site.course.exercises.get(name)
    source = (
        tasks.source_of(exercise) if exercise else new_text("truss", "my truss", None, None, None)
    )
    return site.page("editor.html", source=source, student=student, pass_on={"key": key})


@answers.post("/preview")
async def preview(site: TheSite, _: Visitor, source: Typed) -> Response:
    return reply(await site.editors.run(tasks.preview, source, site.course.options))


@answers.post("/export")
async def export(site: TheSite, _: Visitor, source: Typed, format: tasks.Export) -> Response:
    data = await site.editors.run(tasks.export, source, format, site.course.options)
    return download(data, f"solution.{format}")
