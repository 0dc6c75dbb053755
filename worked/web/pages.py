"""The templates of the site."""

from urllib.parse import urlencode

from worked.render.templating import Templates


def _link(path: str, *queries: dict[str, str]) -> str:
    """Relative, so that the site works under any prefix behind a proxy."""
    query = urlencode({k: v for query in queries for k, v in query.items() if v}, safe="/")
    return f"{path}?{query}" if query else path


TEMPLATES = Templates("web", {"link": _link})
