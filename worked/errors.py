"""Refusals: what is wrong with an input, where, and how to mend it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    file: str
    line: int | None
    cause: str
    cure: str

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}, line {self.line}"
        return f"{place}: {self.cause} {self.cure}".strip()


class Refusal(Exception):
    """An input that cannot be used. It holds every fault found, not only the first."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))
