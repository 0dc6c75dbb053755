"""Knowing what is up to date. Each job leaves a stamp as it ends, so a stopped build resumes."""

import hashlib
import json
import shutil
from collections.abc import Iterable
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

import worked
from worked.assignments.jobs import Job, Outcome, Settings
from worked.render.files import write_atomically
from worked.resources import TEMPLATES

_FOLDER = ".worked"


def digest(data: bytes | str) -> str:
    encoded = data.encode(errors="replace") if isinstance(data, str) else data
    return hashlib.sha256(encoded).hexdigest()


def _contents(paths: Iterable[Path]) -> list[tuple[str, str]]:
    return [(path.name, digest(path.read_bytes())) for path in sorted(paths) if path.is_file()]


class Stamps:
    def __init__(self, settings: Settings) -> None:
        self.output, self.format = settings.output, settings.format
        code = _contents(Path(worked.__file__).parent.rglob("*.py"))
        layouts = _contents(TEMPLATES.rglob("*")) + _contents(own_templates(settings))
        engines = shutil.which("pdflatex"), getattr(find_spec("typst"), "origin", None)
        choices = replace(settings, output=Path(), templates=None)
        self.tools = digest(repr((code, layouts, engines, choices)))

    def fingerprint(self, job: Job) -> str:
        """Of everything that the job's files depend on, and not of where the inputs are kept."""
        questions = tuple(replace(question, file="") for question in job.assignment.questions)
        assignment = replace(job.assignment, file="", questions=questions)
        return digest(repr((self.tools, replace(job, assignment=assignment))))

    def recall(self, name: str, fingerprint: str) -> Outcome | None:
        """What was done before, if nothing has changed and its files are still as they were."""
        try:
            stamp = json.loads(self._path(name).read_bytes())
            outcome = Outcome(**stamp["outcome"], built=False)
            whole = stamp["contents"] == self._state(outcome.files)
            return outcome if whole and stamp["fingerprint"] == fingerprint else None
        except (OSError, ValueError, KeyError, TypeError):
            return None

    def record(self, name: str, fingerprint: str, outcome: Outcome) -> None:
        if outcome.faults:
            return
        stamp = {
            "fingerprint": fingerprint,
            "contents": self._state(outcome.files),
            "outcome": {"files": outcome.files, "key": outcome.key, "variants": outcome.variants},
        }
        write_atomically(self._path(name), json.dumps(stamp).encode())

    def _state(self, files: list[str]) -> list[str]:
        # A .tex is there to be edited, so an edit must not bring a rebuild over it.
        contents = [(self.output / file).read_bytes() for file in files]
        return [
            "" if f.endswith(".tex") else digest(c) for f, c in zip(files, contents, strict=True)
        ]

    def _path(self, name: str) -> Path:
        return self.output / _FOLDER / digest(f"{name} {self.format}")[:24]


def own_templates(settings: Settings) -> list[Path]:
    """The files in the instructor's folder, which may also hold the output."""
    if settings.templates is None:
        return []
    root, output = settings.templates.resolve(), settings.output.resolve()
    found = (path for path in root.rglob("*") if not path.is_relative_to(output))
    return [p for p in found if not any(part[0] == "." for part in p.relative_to(root).parts)]
