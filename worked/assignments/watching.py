"""Noticing that a file has been saved."""

import time
from collections.abc import Iterable
from pathlib import Path

from worked.problem.bank import files_in

_PAUSE = 0.2
State = dict[Path, tuple[int, int]]


def state_of(paths: Iterable[Path]) -> State:
    """When each file last changed, and its size. A folder stands for the problems in it."""
    state = {}
    for path in paths:
        for file in files_in(path) if path.is_dir() else [path]:
            try:
                status = file.stat()
            except OSError:
                continue
            state[file] = status.st_mtime_ns, status.st_size
    return state


def wait_for_change(paths: list[Path], since: int) -> None:
    """Returns once a file has changed after the time `since`, in nanoseconds, and is at rest."""
    before = state_of(paths)
    # A file saved while the last build ran may have been read before the save.
    changed = any(since < saved <= time.time_ns() for saved, _ in before.values())
    while True:
        time.sleep(_PAUSE)
        now = state_of(paths)
        if changed and now == before:
            return
        changed, before = changed or now != before, now
