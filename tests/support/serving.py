"""A real `worked serve`, on a free port of this machine."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def serving(*arguments, **environment):
    """Gives its address, and the lines that it printed before that."""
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
