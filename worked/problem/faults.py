"""Gathering a file's faults, so that its author hears of them all at once."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from worked.errors import Fault, Refusal
from worked.problem import limits


class Mistake(Exception):
    """A fault that does not yet know its file, and perhaps not its line."""

    def __init__(self, cause: str, cure: str, at: object = None) -> None:
        super().__init__(cause, cure)
        self.cause, self.cure = cause, cure
        self.line: int | None = getattr(at, "line", None)


class AlreadyReported(Exception):
    """Something is unusable because of a fault that has been noted elsewhere."""


class Faults:
    def __init__(self, file: str, found: Iterable[Fault] = ()) -> None:
        self.file = file
        self.found = list(found)

    def add(self, at: object, cause: str, cure: str) -> None:
        """`at` is a line number, or anything read from the file that knows its line."""
        line = at if isinstance(at, int) else getattr(at, "line", 1)
        self.found.append(Fault(self.file, line, cause, cure))

    @contextmanager
    def at(self, place: object) -> Iterator[None]:
        """Note a mistake made in the block, and carry on after it."""
        try:
            yield
        except Mistake as mistake:
            self.add(mistake.line or place, mistake.cause, mistake.cure)
        except AlreadyReported:
            pass

    def refusal(self) -> Refusal:
        faults = sorted(dict.fromkeys(self.found), key=lambda fault: fault.line or 0)
        shown, rest = faults[: limits.FAULTS], faults[limits.FAULTS :]
        if rest:
            cause = f"There are {len(rest)} more faults from here on."
            shown.append(Fault(self.file, rest[0].line, cause, "Mend those above first."))
        return Refusal(*shown)

    def refuse_if_any(self) -> None:
        if self.found:
            raise self.refusal()


def quoted(text: object) -> str:
    """A user's words for a message: on one line, and short."""
    line = " ".join(str(text).split())
    return f'"{line}"' if len(line) <= 60 else f'"{line[:57]}..."'


def listed(words: Iterable[str], joiner: str = "or") -> str:
    *first, last = list(words) or ["nothing"]
    if len(first) > 15:
        return f"{', '.join(first[:15])}, ..."
    return f"{', '.join(first)} {joiner} {last}" if first else last


def nearest(word: str, choices: Iterable[str]) -> str | None:
    from difflib import get_close_matches

    folded = {choice.lower(): choice for choice in choices}
    close = get_close_matches(word[:60].lower(), folded, n=1, cutoff=0.7)
    return folded[close[0]] if close else None


def suggestion(word: str, choices: Iterable[str]) -> str:
    choices = list(choices)
    close = nearest(word, choices)
    return f'The nearest is "{close}".' if close else f"Use {listed(choices)}."
