"""What the server allows. Each limit is above what a large class behind one address brings."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    body_bytes: int = 100_000
    upload_seconds: float = 15
    task_seconds: float = 15
    """For one check, solution or PDF, after which its process is stopped."""
    waiting_seconds: float = 30
    waiting_tasks: int = 1_000
    requests_a_second: float = 500
    """From one address."""
    burst: int = 20_000
    worker_bytes: int = 2_000_000_000


class Declined(Exception):
    """A request that is not carried out, with its HTTP status and what to tell the user."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(status, message)
        self.status, self.message = status, message
