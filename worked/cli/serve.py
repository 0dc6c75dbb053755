"""`worked serve`: the web page."""

import argparse
import errno
import os
import secrets
import socket
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from worked.cli.options import add_bank, add_seed, add_templates, whole_number
from worked.errors import Fault, Refusal

if TYPE_CHECKING:
    from worked.web.course import Course

SECRET = "WORKED_SECRET"
_SHORTEST_SECRET = 16


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "source",
        nargs="?",
        metavar="SOURCE",
        help="a folder, assignment or problem (default: the bank)",
    )
    add("--port", type=whole_number(0, 65535), default=8000, metavar="N", help="default: 8000")
    add("--host", default="127.0.0.1", help="default: 127.0.0.1, this machine only")
    add("--hide-solutions", action="store_true", help="give verdicts and hints, and nothing more")
    add("--roster", type=Path, metavar="CLASS", help="print a personal link for each student")
    add("--url", help="the address that students use, for their links")
    add("--paper", choices=("a4", "letter"), type=str.lower, default="a4")
    add_seed(parser)
    add_bank(parser)
    add_templates(parser)


def run(args: argparse.Namespace) -> int:
    import uvicorn

    from worked.web.app import create_app

    course = _course(args)
    app = create_app(course)
    with _listening(args.host, args.port) as listener:
        host = f"[{args.host}]" if ":" in args.host else args.host
        address = f"http://{host}:{listener.getsockname()[1]}/"
        if course.students:
            _print_links(course, args.url or address)
        # With a roster, standard output is the table of links and nothing else.
        stream = sys.stderr if course.students else sys.stdout
        print(f"Serving at {address} (Ctrl-C stops it)", file=stream, flush=True)
        # There is no access log, because it would hold the students' keys.
        config = uvicorn.Config(
            app,
            log_level="warning",
            access_log=False,
            timeout_keep_alive=75,
            timeout_graceful_shutdown=3,
        )
        uvicorn.Server(config).run([listener])
    return 0


def _course(args: argparse.Namespace) -> "Course":
    from dataclasses import replace

    from worked.assignments.roster import read_roster
    from worked.web.course import Options, course_from, keyed

    return replace(
        course_from(args.source, args.bank),
        options=Options(args.seed.strip(), args.paper, args.templates),
        hide_solutions=args.hide_solutions,
        students=keyed(read_roster(args.roster).students, _secret()) if args.roster else {},
    )


def _secret() -> str:
    secret = os.environ.get(SECRET)
    if secret is None:
        secret = secrets.token_urlsafe(24)
        print(f"To keep these links after a restart, set {SECRET}={secret}", file=sys.stderr)
    elif len(secret) < _SHORTEST_SECRET:
        cure = f"Use {_SHORTEST_SECRET} or more random characters, or unset it to be given some."
        raise Refusal(Fault(SECRET, None, "It is short enough to be guessed.", cure))
    return secret


def _listening(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        taken = error.errno == errno.EADDRINUSE
        cause = "The port is in use." if taken else "Nothing can be served from this address."
        cure = "Choose another with --port." if taken else "Check --host and --port."
        raise Refusal(Fault(f"{host}:{port}", None, cause, cure)) from error
    # Connections inherit this. Without it, each reply would wait 40 ms for the last one's receipt.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _print_links(course: "Course", address: str) -> None:
    from worked.assignments.key import key_csv

    rows = (
        [s.id, s.name, f"{address.rstrip('/')}/?key={key}"] for key, s in course.students.items()
    )
    sys.stdout.buffer.write(key_csv(["student", "name", "link"], rows))
    sys.stdout.flush()
