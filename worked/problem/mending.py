"""What people type for YAML, made into YAML. Every line keeps its number."""

import re

_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_UNSEEN = re.compile("[\u00ad\u200b\u200e\u200f\u2060]")
_TOP_KEY = re.compile(r"""( *)["']?([A-Za-z][\w -]{0,40}?)["']? *:""")
_PROSE_KEYS = {"title", "statement", "question", "assignment", "course", "instructions"}
_PROSE_LINE = re.compile(r"( *[\w.-]+) *: *(\S.*)")
_QUOTED = re.compile(r"""("(?:[^"\\]|\\.)*"|'(?:[^']|'')*')( +#.*)?$""")
_CURLY = re.compile(r"[“„‘«]([^“”„«»]*)[”“’»]( +#.*)?$")
_UNIT = r"(?: *([A-Za-z]{1,6}(?:/[A-Za-z]{1,6})?))?(?= *(?:[,}\]#]|$))"
_ROUND = re.compile(r"(?:(?<=[:\[,])|(?<=- )) *\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)" + _UNIT)
_SQUARE = re.compile(r"(?<=:) *\[([^][]*)\]" + _UNIT)
_UNBRACED = re.compile(r"^( *- +)(\w+: [^#{}]*, *\w+: [^#{}]*?)( +#.*)?$")
_TIGHT_KEY = re.compile(r"((?:^ *(?:- +)?|[{,] *)(?:[^\W\d]\w*:(?![\\/])|\d+:(?=[\[(a-z])))(?=\S)")
_BULLET = re.compile(r"^( *)(?:[−–—•] +|-(?=[{A-Za-z]))")
_PUNCTUATION = str.maketrans("“”„‘’：，（）", '"""\'\':,()')


def mend(text: str, tab_width: int) -> str:
    text = _UNSEEN.sub("", _SPACES.sub(" ", text)).expandtabs(tab_width)
    # Runs of spaces are cut short, so that no pattern below can take long over them.
    lines = [line.rstrip() for line in re.sub(" {101,}", " " * 100, text).split("\n")]
    margin, key = None, ""
    for number, line in enumerate(lines):
        if line.startswith("```"):
            lines[number] = ""
            continue
        top = _TOP_KEY.match(line)
        if top and margin is None:
            margin = top[1]
        starts = bool(top and top[1] == margin)
        if top and starts:
            key = top[2].lower()
        if (key in _PROSE_KEYS) if starts else (key == "remarks" and _is_remark(lines, number)):
            lines[number] = _prose(line, _runs_on(lines, number))
        elif key not in _PROSE_KEYS and key != "remarks":
            lines[number] = _data(line)
    return "\n".join(lines)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))


def _runs_on(lines: list[str], number: int) -> bool:
    below = (lines[n] for n in range(number + 1, min(number + 20, len(lines))))
    following = next((line for line in below if line.strip()[:1] not in ("", "#")), "")
    return _indent(following) > _indent(lines[number])


def _is_remark(lines: list[str], number: int) -> bool:
    """True of a line directly under a bare `remarks:`, and not inside a remark above it."""
    for above in reversed(lines[max(0, number - 200) : number]):
        if above.strip() and _indent(above) < _indent(lines[number]):
            return above.split("#")[0].strip().lower() == "remarks:"
    return False


def _prose(line: str, runs_on: bool) -> str:
    """Quote one line of words, so that "Part 1: beams" and "Homework #4" stay whole."""
    found = _PROSE_LINE.match(line)
    if not found:
        return line
    key, words = found.groups()
    if runs_on or _QUOTED.match(words) or re.match(r"[|>][+-]?( +#.*)?$|#(?!\d)", words):
        return f"{key}: {words}"
    curly = _CURLY.match(words)
    words = curly[1] if curly else re.sub(r"  +#.*| #(?!\d).*", "", words)
    return "{}: '{}'".format(key, words.replace("'", "''"))


def _data(line: str) -> str:
    line = _BULLET.sub(r"\1- ", line.translate(_PUNCTUATION))
    line = _TIGHT_KEY.sub(r"\1 ", line)
    line = _SQUARE.sub(_as_list, _ROUND.sub(_as_list, line))
    return _UNBRACED.sub(r"\1{\2}", line) if len(line) < 300 else line


def _as_list(found: re.Match[str]) -> str:
    """(3, 4), (3; 4) and [3, 4] mm are lists; (3 + 4) is arithmetic."""
    inside, unit = found.groups()
    if ";" in inside:
        values = [f"'{v}'" if "," in v else v for v in map(str.strip, inside.split(";"))]
    elif "," in re.sub(r"\([^()]*\)", "", inside):
        values = inside.split(",")
    else:
        return found[0]
    if not unit:
        return f" [{', '.join(values) if ';' in inside else inside}]"
    return (
        " [" + ",".join(f"{value} {unit}" for value in values) + "]"
        if len(values) == 2
        else found[0]
    )
