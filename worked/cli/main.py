"""The entry point. It imports only the command that was asked for, so that it starts quickly."""

import argparse
import atexit
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from worked.cli.console import spell_out_what_streams_lack
from worked.errors import Refusal

# Each is a module of this package, with `add_arguments(parser)` and `run(args) -> int`.
COMMANDS = {
    "build": "write sheets for problems, assignments or folders",
    "solve": "print the working in the terminal",
    "check": "check a student's working, line by line",
    "new": "write a problem file to start from",
    "validate": "check problem files, and warn of poor questions",
    "list": "list the problems in the bank",
    "schema": "print the JSON Schema of a problem file, for editors",
    "serve": "serve the web page for students and instructors",
    "doctor": "say which PDF engines work here",
}
REFUSED, INTERRUPTED, PIPE_CLOSED = 2, 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    _collect_garbage_seldom()
    spell_out_what_streams_lack()
    try:
        args = _parser(arguments).parse_args(arguments)
        status: int = import_module(f"worked.cli.{args.command}").run(args)
        sys.stdout.flush()
    except Refusal as refusal:
        print(refusal, file=sys.stderr)
        return REFUSED
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes stdout again as it exits, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    except OSError as error:
        place = error.filename or "worked"
        print(f"{place}: {error.strerror or error}. Mend that and try again.", file=sys.stderr)
        return REFUSED
    return status


def _collect_garbage_seldom() -> None:
    """Sweeping SymPy's objects, as they load and again at exit, is a tenth of a short run."""
    gc.set_threshold(50_000, 20, 20)
    atexit.register(gc.freeze)


def _parser(arguments: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="worked", description="Worked solutions in statics.")
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, purpose in COMMANDS.items():
        description = f"{purpose[0].upper()}{purpose[1:]}."
        command = commands.add_parser(name, help=purpose, description=description)
        if arguments and arguments[0] == name:
            import_module(f"worked.cli.{name}").add_arguments(command)
    return parser


class _Version(argparse.Action):
    """Unlike argparse's own action, this reads the package's metadata only when asked."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"worked {version('worked')}")
        parser.exit()
