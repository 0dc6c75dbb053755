"""What the routes share: the course, the workers, what they have made lately, and the pages."""

import asyncio
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from fastapi.responses import JSONResponse, Response

from worked.assignments.workers import cores
from worked.render.html import stylesheet
from worked.web import tasks
from worked.web.course import Course
from worked.web.limits import Limits
from worked.web.pages import TEMPLATES
from worked.web.workers import Workers

Result = TypeVar("Result")

HEADERS = {
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; base-uri 'none'",
    # A student's key is in the address.
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "private, no-cache",
}
_REMEMBERED = 500
_MOST_CHECKERS = 8


class Site:
    def __init__(self, course: Course, limits: Limits) -> None:
        self.course, self.limits = course, limits
        self.checkers = Workers(min(max(cores(), 2), _MOST_CHECKERS), limits)
        self.setters = Workers(2, limits)
        self.editors = Workers(2, limits)
        self.made: OrderedDict[Hashable, asyncio.Future[Any]] = OrderedDict()
        own = course.options.templates
        self.assets = {
            "site.css": stylesheet(own) + TEMPLATES.render("site.css", own),
            **{name: TEMPLATES.render(name, own) for name in ("common.js", "student.js")},
        }
        if not course.hide_solutions:
            self.assets["editor.js"] = TEMPLATES.render("editor.js", own)

    def open(self) -> None:
        first = tasks.Choice(next(iter(self.course.exercises.values())), None, self.course.options)
        self.setters.warm(tasks.question, first)
        self.checkers.warm(tasks.hints, first, "1 + 1 = 2")

    def close(self) -> None:
        for workers in (self.checkers, self.setters, self.editors):
            workers.close()

    async def made_once(self, task: Callable[..., Result], *arguments: Hashable) -> Result:
        """A class that opens one problem together waits on one piece of work."""
        key = (task, arguments)
        future = self.made.pop(key, None)
        if future is None or (future.done() and (future.cancelled() or future.exception())):
            future = asyncio.ensure_future(self.setters.run(task, *arguments))
        self.made[key] = future
        if len(self.made) > _REMEMBERED:
            self.made.popitem(last=False)
        result: Result = await asyncio.shield(future)
        return result

    def page(self, template: str, status: int = 200, **values: Any) -> Response:
        values = {"course": self.course, "student": None, "pass_on": {}} | values
        html = TEMPLATES.render(template, self.course.options.templates, **values)
        return Response(html, status, HEADERS, "text/html")


def reply(data: Any, status: int = 200) -> Response:
    return JSONResponse(data, status, HEADERS)


def download(data: bytes, name: str) -> Response:
    kind = "application/pdf" if name.endswith(".pdf") else "application/x-tex"
    return Response(
        data, 200, HEADERS | {"Content-Disposition": f'attachment; filename="{name}"'}, kind
    )
