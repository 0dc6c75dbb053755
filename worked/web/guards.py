"""The limits on how often, and how much, anyone may send."""

import asyncio
import time
from collections import OrderedDict

from fastapi import Request
from starlette.requests import ClientDisconnect

from worked.web.limits import Declined, Limits

_ADDRESSES = 10_000


class RateLimit:
    """A bucket of requests for each address, which refills steadily."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self.buckets: OrderedDict[str, tuple[float, float]] = OrderedDict()

    async def __call__(self, request: Request) -> None:
        address, now = request.client.host if request.client else "", time.monotonic()
        left, then = self.buckets.pop(address, (self.limits.burst, now))
        left = min(self.limits.burst, left + (now - then) * self.limits.requests_a_second)
        self.buckets[address] = (left - 1 if left >= 1 else left, now)
        if len(self.buckets) > _ADDRESSES:
            self.buckets.popitem(last=False)
        if left < 1:
            raise Declined(429, "Too many requests have come from your address. Wait a moment.")


async def text_of(request: Request, limits: Limits) -> str:
    too_long = Declined(413, f"That is past the limit of {limits.body_bytes:,} bytes. Shorten it.")
    if int(request.headers.get("content-length", 0)) > limits.body_bytes:
        raise too_long
    body = bytearray()
    try:
        async with asyncio.timeout(limits.upload_seconds):
            async for chunk in request.stream():
                body += chunk
                if len(body) > limits.body_bytes:
                    raise too_long
        return body.decode("utf-8-sig")
    except (TimeoutError, ClientDisconnect):
        raise Declined(408, "The text took too long to arrive. Try again.") from None
    except UnicodeDecodeError:
        raise Declined(400, "The text is not in UTF-8. Send it in UTF-8.") from None
