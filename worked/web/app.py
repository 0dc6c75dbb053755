"""The routes. With solutions hidden, those that would give any away do not exist."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import Depends, FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import Response
from starlette.exceptions import HTTPException

from worked.errors import Refusal
from worked.web import routes
from worked.web.course import Course
from worked.web.guards import RateLimit
from worked.web.limits import Declined, Limits
from worked.web.site import Site, reply


def create_app(course: Course, limits: Limits | None = None) -> FastAPI:
    site = Site(course, limits or Limits())

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        site.open()
        yield
        site.close()

    app = FastAPI(
        lifespan=lifespan, openapi_url=None, dependencies=[Depends(RateLimit(site.limits))]
    )
    app.state.site = site
    app.include_router(routes.questions)
    if not course.hide_solutions:
        app.include_router(routes.answers)
    for kind in (Declined, Refusal, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, _explain)
    return app


async def _explain(request: Request, error: Exception) -> Response:
    """As a page for someone who followed a link, and as JSON for the page's own scripts."""
    site: Site = request.app.state.site
    status, faults = _faults(error, site.course.hide_solutions)
    if "text/html" in request.headers.get("accept", ""):
        return site.page("error.html", status, faults=faults)
    return reply({"faults": [{"line": line, "message": text} for line, text in faults]}, status)


def _faults(error: Exception, hidden: bool) -> tuple[int, list[tuple[int | None, str]]]:
    match error:
        case Declined():
            return error.status, [(None, error.message)]
        case Refusal() if hidden:
            return 422, [(None, "This could not be used. Shorten it, or tell your instructor.")]
        case Refusal():
            return 422, [(f.line, f"{f.cause} {f.cure}".strip()) for f in error.faults]
        case HTTPException():
            return error.status_code, [(None, "There is no such page.")]
    return 400, [(None, "The address is not complete. Start again from the list of problems.")]
