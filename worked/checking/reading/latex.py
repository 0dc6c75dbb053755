"""LaTeX to the plain text that a student would have typed instead."""

import re
import unicodedata

GAP = "\t"
"""Stands for any wide space, which may part two claims."""

GREEK = {
    name: unicodedata.lookup(f"GREEK SMALL LETTER {name.replace('lambda', 'lamda')}")
    for name in ("alpha", "beta", "gamma", "delta", "theta", "lambda", "phi", "psi", "omega", "pi")
}
_SPELLINGS = {
    "*": "times cdot ast",
    "/": "div over",
    "≈": "approx simeq cong sim",
    " ⇒ ": "therefore Rightarrow implies Longrightarrow iff Leftrightarrow longrightarrow",
    " since ": "because",
    "Σ": "Sigma sum",
    "≤": "le leq leqslant",
    "≥": "ge geq geqslant",
    "≠": "ne neq",
    "<": "lt",
    ">": "gt",
    "±": "pm mp",
    "°": "circ degree textdegree deg",
    "↑": "uparrow Uparrow",
    "↓": "downarrow Downarrow",
    "←": "leftarrow gets longleftarrow",
    "→": "rightarrow to",
    "↗": "nearrow",
    "↖": "nwarrow",
    "↘": "searrow",
    "↙": "swarrow",
    "↻": "curvearrowright circlearrowright",
    "↺": "curvearrowleft circlearrowleft",
    "⟨": "langle",
    "⟩": "rangle",
    "|": "lvert rvert vert mid",
    " angle ": "angle measuredangle",
    "θ": "vartheta",
    "φ": "varphi",
    "Φ": "Phi",
    "Δ": "Delta",
    "L": "ell",
    "_": "_",
    "(": "{",
    ")": "}",
    " ": ", ; : space thinspace",
    GAP: "quad qquad \\ ( ) [ ] hfill newline item checkmark blacktriangleleft triangleleft "
    "dots ldots cdots",
    "": "! left right big Big bigl bigr Bigl Bigr displaystyle textstyle nonumber notag limits "
    "rm bf it",
}
_SYMBOLS = {word: sign for sign, words in _SPELLINGS.items() for word in words.split()} | GREEK
_WRAPPER = re.compile(
    r"text\w*|math\w+|operatorname|boxed|fbox|mbox|bar|vec|hat|overline|underline|overrightarrow"
    r"|boldsymbol|bm|emph|si|unit|num|(?:sub)*section|paragraph"
)
_DROPPED = {"begin", "end", "tag", "label", "hspace", "vspace", "color", "cancel", "phantom"}
_PIECE = re.compile(r"\\([A-Za-z]+)\*?|\\(.)|[{}$&~]|[_^](?=\{)")


def from_latex(text: str) -> str:
    out = []
    at = 0
    while found := _PIECE.search(text, at):
        out.append(text[at : found.start()])
        piece, at = _piece(found, text)
        out.append(piece)
    return "".join(out) + text[at:]


def _piece(found: re.Match[str], text: str) -> tuple[str, int]:
    """What one command or bracket stands for, and where it ends."""
    at = found.end()
    command, mark = found[1] or found[2], found[0]
    if command:
        return _command(command, text, at)
    if mark == "{":
        inner, at = _argument(text, at - 1)
        return (inner if inner in ",.-" else f"({inner})"), at
    if mark in "_^":
        inner, at = _argument(text, at)
        return (_subscript(inner) if mark == "_" else _superscript(inner)), at
    return {"~": " ", "}": ""}.get(mark, GAP), at


def _command(command: str, text: str, at: int) -> tuple[str, int]:
    if command in _SYMBOLS:
        return _SYMBOLS[command], at
    if command in ("frac", "dfrac", "tfrac", "cfrac", "sfrac", "SI", "qty"):
        first, at = _argument(text, at)
        second, at = _argument(text, at)
        return (f"(({first})/({second}))" if "frac" in command else f"{first} {second}"), at
    if command == "sqrt":
        inner, at = _argument(text, at)
        return f"√({inner})", at
    if command in _DROPPED:
        return GAP, _argument(text, at)[1]
    if _WRAPPER.fullmatch(command):
        return _argument(text, at)
    return (f" {command}" if command.isalpha() and command not in ("max", "min") else command), at


def _argument(text: str, at: int) -> tuple[str, int]:
    """A braced group or else one character, as plain text, and where it ends."""
    while text[at : at + 1] == " ":
        at += 1
    if text[at : at + 1] != "{":
        single = text[at : at + 1]
        return ("", at) if single == "\\" else (single, at + 1)
    depth = 0
    for end in range(at, len(text)):
        depth += (text[end] == "{") - (text[end] == "}")
        if depth == 0:
            return from_latex(text[at + 1 : end]), end + 1
    return from_latex(text[at + 1 :]), len(text)


def _subscript(inner: str) -> str:
    if "=" in inner:
        return f"({inner})"
    inner = re.sub(r"[- ]?hand(?: side)?", "", inner.strip())
    inner = re.sub(r"\^?\+$", "_right", re.sub(r"\^?-$", "_left", inner))
    return "_" + re.sub(r"[^\w']+", "_", inner).strip("_")


def _superscript(inner: str) -> str:
    inner = inner.strip()
    return f"^{inner}" if re.fullmatch(r"-?\w+|[-+°]", inner) else f"^({inner})"
