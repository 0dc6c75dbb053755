import asyncio
import os
import time

import pytest

from worked.web.limits import Declined, Limits
from worked.web.workers import Workers


def with_workers(count, limits, scenario):
    workers = Workers(count, limits)
    try:
        return asyncio.run(scenario(workers))
    finally:
        workers.close()


def test_a_slow_task_is_stopped_while_others_go_on():
    async def scenario(workers):
        await asyncio.gather(workers.run(time.sleep, 0.1), workers.run(time.sleep, 0.1))
        slow = asyncio.ensure_future(workers.run(time.sleep, 600))
        await asyncio.sleep(0)
        assert await workers.run(abs, -3) == 3
        assert not slow.done()
        with pytest.raises(Declined, match="limit of 2 s"):
            await slow
        return sorted(worker.process.is_alive() for worker in workers.processes.values())

    assert with_workers(2, Limits(task_seconds=2), scenario) == [False, True]


def test_a_worker_that_dies_is_replaced_and_a_full_queue_says_so():
    async def scenario(workers):
        with pytest.raises(Declined, match="failed inside"):
            await workers.run(os._exit, 1)
        return await asyncio.gather(
            *(workers.run(abs, -n) for n in (1, 2, 3)), return_exceptions=True
        )

    first, second, third = with_workers(1, Limits(waiting_tasks=2), scenario)
    assert (first, second, third.status) == (1, 2, 503)
