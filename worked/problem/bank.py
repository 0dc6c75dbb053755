"""Folders of problems: the shipped one, and any of the instructor's own, which come first."""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from worked.errors import Fault, Refusal
from worked.problem.decoding import read_bytes
from worked.problem.document import Entries, read_document
from worked.problem.faults import Faults, listed, nearest
from worked.resources import BANK

SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Entry:
    name: str
    """Its path within the bank, without the suffix: trusses/howe-roof."""
    path: Path
    kind: str
    title: str
    method: str
    tags: tuple[str, ...]
    difficulty: str | None
    varies: bool
    """Whether it has parameters to draw."""


def files_in(folder: Path) -> list[Path]:
    """Every YAML file at any depth, leaving out hidden ones and editors' backups."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in SUFFIXES
        and not any(part.startswith((".", "~")) for part in path.relative_to(folder).parts)
        and path.is_file()
    )


def _named_files(banks: Iterable[Path]) -> Iterator[dict[str, Path]]:
    for bank in (*map(Path, banks), BANK):
        if not bank.is_dir():
            raise Refusal(Fault(str(bank), None, "There is no such folder.", "Check the bank."))
        yield {path.relative_to(bank).with_suffix("").as_posix(): path for path in files_in(bank)}


def locate(name: str | Path, banks: Iterable[Path] = ()) -> Path:
    """The file at this path, or else the one in a bank: howe-roof, trusses/howe-roof.yaml."""
    if path := existing(Path(name)):
        return path
    return in_bank(str(name), banks)


def gather(
    names: Iterable[str], banks: Sequence[Path] = (), leaving: Path | None = None
) -> tuple[list[Path], list[Fault]]:
    """The files that files, folders and bank names come to, each once; and what was not found."""
    paths: dict[Path, Path] = {}
    faults: list[Fault] = []
    for name in names:
        try:
            for path in _files_named(name, banks, leaving):
                paths.setdefault(path.resolve(), path)
        except Refusal as refusal:
            faults += refusal.faults
    return list(paths.values()), faults


def _files_named(name: str, banks: Sequence[Path], leaving: Path | None) -> list[Path]:
    folders = (home / name for home in (Path(), *banks, BANK) if os.path.isdir(home / name))
    if (folder := next(folders, None)) is None or (folder != Path(name) and existing(Path(name))):
        return [locate(name, banks)]
    left = leaving.resolve() if leaving and leaving.resolve() != folder.resolve() else None
    files = [path for path in files_in(folder) if left not in path.resolve().parents]
    if not files:
        cure = '"worked new" starts one.'
        raise Refusal(Fault(name, None, "The folder holds no .yaml file.", cure))
    return files


def existing(path: Path) -> Path | None:
    """The file, with its suffix added if that was left off."""
    try:
        candidates = (path, *(Path(f"{path}{suffix}") for suffix in SUFFIXES))
        return next((p for p in candidates if p.exists() and not p.is_dir()), None)
    except (OSError, ValueError):
        return None


def in_bank(name: str, banks: Iterable[Path] = ()) -> Path:
    """Only files that a bank lists are found, so no name can lead outside one."""
    wanted = name.replace("\\", "/").lower()
    for suffix in SUFFIXES:
        wanted = wanted.removesuffix(suffix)
    known: list[str] = []
    for files in _named_files(banks):
        found = [n for n in files if n.lower() == wanted]
        found = found or [n for n in files if n.lower().endswith(f"/{wanted}")]
        if len(found) == 1:
            return files[found[0]]
        if found:
            raise Refusal(
                Fault(name, None, "Several problems have this name.", f"Use {listed(found)}.")
            )
        known += files
    close = nearest(wanted, known) or nearest(wanted, (n.rpartition("/")[2] for n in known))
    cure = f'The nearest is "{close}".' if close else '"worked list" shows the bank.'
    raise Refusal(Fault(name, None, "There is no such file, here or in the bank.", cure))


def is_assignment(document: Entries) -> bool:
    return any(key.lower() in ("assignment", "problems") for key in document)


def entries(banks: Iterable[Path] = ()) -> list[Entry]:
    """Every readable problem. One of the instructor's hides a shipped one of the same name."""
    found: dict[str, Entry | None] = {}
    for files in _named_files(banks):
        found |= {name: entry_of(name, path) for name, path in files.items() if name not in found}
    return [entry for entry in found.values() if entry]


def entry_of(name: str, path: Path) -> Entry | None:
    from worked.problem.fields import folded
    from worked.problem.schema import ProblemEntry

    faults = Faults(str(path))
    try:
        document = read_document(read_bytes(path), faults)
    except Refusal:
        return None
    if is_assignment(document) or not (entry := ProblemEntry.read(document, faults)).kind:
        return None
    return Entry(
        name=name,
        path=path,
        kind=entry.kind,
        title=str(entry.title or ""),
        method=entry.chosen_method,
        tags=tuple(map(folded, entry.tags)),
        difficulty=entry.difficulty,
        varies=any(p and "value" not in p.lines for p in entry.parameters.values()),
    )
