"""Real servers, each on a free port of this machine."""

import os
import re
import socket
import subprocess
import sys
import threading
from contextlib import contextmanager

import httpx
import uvicorn


@contextmanager
def client_of(app):
    """Serves an app from a thread of this process."""
    server = uvicorn.Server(uvicorn.Config(app, log_level="warning"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        address = f"http://127.0.0.1:{listener.getsockname()[1]}"
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            with httpx.Client(base_url=address, trust_env=False, timeout=60) as client:
                yield client
        finally:
            server.should_exit = True
            thread.join()


@contextmanager
def serving(*arguments, **environment):
    """Runs `worked serve`. Gives its address, and the lines that it printed before that."""
    command = [sys.executable, "-m", "worked", "serve", "--port", "0", *map(str, arguments)]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8",
        env=os.environ | environment,
    ) as server:  # fmt: skip
        try:
            printed = []
            for line in server.stdout:
                if found := re.match(r"Serving at (\S+)", line):
                    yield found[1], printed
                    return
                printed.append(line.strip())
            raise AssertionError("\n".join(printed))
        finally:
            server.terminate()
