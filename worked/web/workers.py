"""Worker processes. Unlike a thread or a pool's process, one that runs too long can be stopped."""

import asyncio
import logging
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from multiprocessing import get_context
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from worked.assignments.workers import start_worker
from worked.errors import Refusal
from worked.web.limits import Declined, Limits

Result = TypeVar("Result")

_BUSY = "The server is busy. Try again in a moment."
_FAILED = "This failed inside worked. Please report it, with what you typed."


class Workers:
    """A queue with its own processes, so that nothing in another queue can hold it up."""

    def __init__(self, count: int, limits: Limits) -> None:
        self.limits = limits
        self.waiting = 0
        # Each thread looks after one process, which it starts when it is first needed.
        self.threads = ThreadPoolExecutor(count)
        self.processes: dict[int, _Process] = {}

    async def run(self, task: Callable[..., Result], *arguments: Any) -> Result:
        if self.waiting >= self.limits.waiting_tasks:
            raise Declined(503, _BUSY)
        self.waiting += 1
        try:
            future = self.threads.submit(self._run, task, arguments, time.monotonic())
            return await asyncio.wrap_future(future)
        finally:
            self.waiting -= 1

    def warm(self, task: Callable[..., Any], *arguments: Any) -> None:
        """Starts a process on a task that nobody waits for, so that the first user need not."""
        self.threads.submit(self._run, task, arguments, time.monotonic())

    def close(self) -> None:
        self.threads.shutdown(wait=False, cancel_futures=True)
        for process in list(self.processes.values()):
            process.stop()

    def _run(self, task: Callable[..., Result], arguments: tuple[Any, ...], asked: float) -> Result:
        if time.monotonic() - asked > self.limits.waiting_seconds:
            raise Declined(503, _BUSY)
        mine = threading.get_ident()
        if mine not in self.processes or not self.processes[mine].process.is_alive():
            self.processes[mine] = _Process(self.limits)
        result: Result = self.processes[mine].call(task, arguments)
        return result


class _Process:
    def __init__(self, limits: Limits) -> None:
        self.seconds = limits.task_seconds
        context = get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=_work, args=(theirs, limits), daemon=True)
        self.process.start()
        theirs.close()

    def call(self, task: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
        try:
            self.pipe.send((task, arguments))
            self.pipe.recv()  # It has begun: the time it took to start is not held against it.
            if not self.pipe.poll(self.seconds):
                self.stop()
                message = f"This took more than the limit of {self.seconds:g} s, and was stopped."
                raise Declined(422, f"{message} Make it smaller, or use the command line.")
            result, error = self.pipe.recv()
        except (EOFError, OSError):
            self.stop()
            raise Declined(500, _FAILED) from None
        if error:
            raise error
        return result

    def stop(self) -> None:
        self.process.kill()
        self.process.join()


def _work(pipe: Connection, limits: Limits) -> None:
    start_worker()
    _cap_memory(limits.worker_bytes)
    with suppress(EOFError, OSError):
        while True:
            task, arguments = pipe.recv()
            pipe.send(None)
            pipe.send(_outcome(task, arguments))


def _outcome(task: Callable[..., Any], arguments: tuple[Any, ...]) -> tuple[Any, Exception | None]:
    try:
        return task(*arguments), None
    except Refusal as refusal:
        return None, refusal
    except MemoryError:
        return None, Declined(422, "This needed more memory than the limit. Make it smaller.")
    except Exception:  # A fault of ours must not take the process with it.
        logging.getLogger(__name__).exception("%s failed", task.__name__)
        return None, Declined(500, _FAILED)


def _cap_memory(most: int) -> None:
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # A lower cap is already in force.
            resource.setrlimit(resource.RLIMIT_DATA, (most, most))
