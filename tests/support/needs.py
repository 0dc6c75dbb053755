"""Programs that pip cannot install. Without one a test is skipped, but in CI it fails."""

import os
import shutil

import pytest


def program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    if found is None:
        reason = f"{names[0]} is not installed"
        if os.environ.get("CI") == "true":
            pytest.fail(reason)
        pytest.skip(reason)
    return found


def chromium():
    return program("chromium", "chromium-browser", "google-chrome")
