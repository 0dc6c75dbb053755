"""Stock ways of writing, reduced to forms that the scanner knows; and labels, removed."""

import re

from worked.checking.reading.normalise import rewritten, rules
from worked.checking.reading.tokens import Doubts
from worked.checking.reading.words import COMMON

_ARROW = "[↑↓←→↻↺]"
_MARKER = rf"(?:[+±] ?(?:ve)?\s?{_ARROW}|{_ARROW} ?\+(?:ve)?|\+ve)"
_LABEL = r"(?:\d{1,2}[a-z]?|[ivx]{1,4}|[a-h])"
_EQUATION = r"eq(?:uation|n)?s?\.?"
_NOT_AN_OPERAND = r"(?![*/=]|x\s)"

_NUMBERING = rules(
    (rf"^(?:\({_LABEL}\)|\[\d+\]|{_LABEL}\)|\d{{1,3}}[.:])\s+{_NOT_AN_OPERAND}", ""),
    (r"^(?i:step|q|question|problem|ex|part)\.? ?\d[\d.]*[a-z]?\b(?!\s*[=+*/-])[.:)]?", ";"),
)
_STEP = re.compile(rf"\d{{1,3}}(?:\t{_NOT_AN_OPERAND}|[.)](?=[A-Z]))")
_BULLET = re.compile(r"-\s+(?:[A-Za-z]\w*\s*[=:]|[A-Za-z][a-z]{2}|Σ)")
_TRAILING_LABEL = re.compile(rf"(?<=[\w°]) [(\[]{_LABEL}[)\]](?<!\([ct]\))\.?$")
_TABLES = rules(
    (r"(?:^|\t)([A-Z\d][\w-]*)\t(?=[-+]?\d[\d.,]*(?: \D+?)?(?:$|\t[^-+\d]))", r" ; \1: "),
    (r"^([A-Z][\w-]*)(?: - | )(?=[-+]?\d[\d.,]*\s?\D+$)", r"\1: "),
)
_REFERENCES = rules(
    (rf"(?i)\b(?:{_EQUATION}|from|in|into|steps?) ?(?:\({_LABEL}\)|\d\(\w\))", " ; "),
    (rf"(?i)\b(?:{_EQUATION}|steps?) ?\d+[a-z]?\b(?!\.\d)", " ; "),
    (rf"(?:(?<=\t)|(?<== 0) |(?<=[Nmbs]) )[(\[]{_LABEL}[)\]](?<!\([ct]\))\.?$", " ; "),
    (r"(?<=\s)(?:\([a-h]\)|[a-h]\))(?<!\(c\))(?<![-+*/] .\))\s(?=[A-Z]\w* ?=)", "; "),
)
# "sum of Fy", "EFx", "ΣM about A", "+↑ ΣFy", "ΣM_A (cw +) = 0".
_SUMS = rules(
    (
        r"(?i)(?<![a-z])(?:sum|sigma)(?: of)?(?: the)?[ _]?\(?"
        r"(F_?[xyhv]|M(?:_?\w{1,3})?|[VHXYF])\b\)?(?<!of me)",
        r"Σ\1",
    ),
    (r"Σ\s?\(?([FMVHXYfm]\w*)(?:\((\w+)\)|\)| (?=[xy]\b)(\w))?", r"Σ\1\2\3"),
    (r"\b[ES](F_?[xyvh]|M_?[A-Za-z])(?= ?= ?0)", r"Σ\1"),
    (r"(ΣM) ?(?:@|at|about|around|abt) ?(?:point |joint )?([A-Z]\w*|[a-z]\b)", r"\1\2"),
    (rf"(Σ\w*) ?(?:\([^()=]{{1,24}}\)|{_MARKER}|{_ARROW})(?= ?=)", r"\1"),
    (rf"\(?{_MARKER}\)?(?=\s*(?:Σ|:))|^{_MARKER}", " ; "),
)


def _numbered_word(found: re.Match[str]) -> str:
    is_noun = found[1].lower() not in COMMON and not found[1].endswith("ly")
    return f"{found[1]}_{found[2]}" if is_noun else found[0]


# "M(B)", "F(AB)", "Area 1", "M @ B", "M max", "M(x = 3)", "V(3+)", "dM/dx", "moment at 3 m".
_NAMES = rules(
    (r"\b(M|BM|V|SF|R)\(([A-Z]\d*)\)", r"\1_\2"),
    (r"\b([FTN])\(([A-Z]\d*-?[A-Z]\d*)\)", r"\1_\2"),
    (r"\b([A-Z]?[a-z]{3,}) (\d{1,2})(?= ?= ?[^=]*\d[^=]*=)", _numbered_word),
    (r"\b(M|BM|V|SF|R) ?@ ?", r"\1 at "),
    (r"\b(M|BM|V|SF)(?: (max|min)\b|\((max|min)\))", r"\1\2\3"),
    (r"(?<=[MVQF])\(x ?= ?([^()]+)\)", r"(\1)"),
    (r"(?<=[MVQF])\(([\d.]+) ?(?:[-+]|_left|_right|\^[-+])\)", r"(\1)"),
    (r"\bd([MV]) ?/ ?dx\b|\(\(d([MV])\)/\(dx\)\)", lambda d: "w(x)" if "V" in d[0] else "V(x)"),
    (
        r"(?i)(?<!max )(?<!maximum )\b(?:(m|bm|(?:bending )?moment)|v|sf|shear(?: force)?) at "
        r"(?:x ?= ?)?(\d[\d.]*) ?(?:m|ft)?(?: from [A-Z]\w*)?(?= ?(?:=|:|is\b))",
        lambda at: f"{'M' if at[1] else 'V'}({at[2]})",
    ),
)
_ARITHMETIC = rules(
    (r"(?i)(?:(?<==)|(?<== )|(?<=\bis )|(?<=\bare ))(?:zero|nil)\b(?![- ](?:force|shear))", "0"),
    (r"(?<=[\d)] )times\b|(?<=[Nm] )times\b|\bmultiplied by\b", "*"),
    (r"\bdivided by\b|(?<=\d )over(?= \d+(?![\d.]| ?[a-z]))", "/"),
    (r"(?<=\w )plus(?= [\dA-Z(])", "+"),
    (r"(?<=[\w=] )minus(?= [\dA-Z(])", "-"),
    (r"(?<=[\d)])\s(?:of )?(?:the )?total load", " W_total"),
)
_IDIOMS = _REFERENCES + _SUMS + _NAMES + _ARITHMETIC


def plainly(text: str, doubts: Doubts, bulleted: bool) -> str:
    """Of a normalised line. `bulleted` says that its neighbours begin with a dash too."""
    is_bullet = re.match(r"[-+]\s", text) and (bulleted or _BULLET.match(text))
    if is_bullet and not doubts.unusual("bullet"):
        text = text[1:].lstrip()
    if (step := _STEP.match(text)) and not doubts.unusual("step"):
        text = text[step.end() :]
    text = rewritten(text, _NUMBERING)
    if text.startswith("|") and text.endswith("|") and text.count("|") > 2:
        text = re.sub(r"\s*\|\s*", "\t", text).strip()
    if "=" not in text:
        text = rewritten(text, _TABLES)
    if (label := _TRAILING_LABEL.search(text)) and not doubts.unusual("label"):
        text = text[: label.start()]
    return rewritten(text, _IDIOMS)
