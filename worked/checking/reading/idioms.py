"""Stock ways of writing, reduced to forms that the scanner knows; and labels, removed."""

import re

from worked.checking.reading.normalise import rewritten, rules
from worked.checking.reading.tokens import Doubts
from worked.checking.reading.words import COMMON

_ARROW = "[↑↓←→↻↺]"
_MARKER = rf"(?:[+±] ?(?:ve)?\s?{_ARROW}|{_ARROW} ?\+(?:ve)?|\+ve)"
_LABEL = r"(?:\d{1,2}[a-z]?|[ivx]{1,4}|[a-h])"
_EQUATION = r"eq(?:uation|n)?s?\.?"
_BEFORE_A_NUMBER = ("sin", "cos", "tan", "cot", "sec", "csc", "times", "plus", "minus", "over")
_NOT_AN_OPERAND = r"(?![*/=]|x\s)"

_NUMBERING = rules(
    (rf"^(?:\({_LABEL}\)|\[\d+\]|{_LABEL}\)|\d{{1,3}}[.:])\s+{_NOT_AN_OPERAND}", ""),
    (r"^(?i:step|q|question|problem|ex|part)\.? ?\d[\d.]*[a-z]?\b(?!\s*[=+*/-])[.:)]?", ";"),
)
_STEP = re.compile(rf"\d{{1,3}}(?:\t{_NOT_AN_OPERAND}|[.)](?=[A-Z]))")
_BULLET = re.compile(r"-\s+(?:[A-Za-z]\w*\s*[=:]|[A-Za-z][a-z]{2}|Σ)")
_TRAILING_LABEL = re.compile(rf"(?<=[\w°]) [(\[]{_LABEL}[)\]](?<!\([ct]\))\.?$")
_TABLES = rules(
    (r"(?:^|\t)([A-Z\d][\w-]*)\t(?=[-+]?\d[\d.,]*(?: \D+?)?(?:$|\t[^-+\d]|\t-$))", r" ; \1: "),
    (r"^([A-Z][\w-]*)(?: - | )(?=[-+]?\d[\d.,]*\s?\D+$)", r"\1: "),
    (r"^([A-Z][\w-]+) - (?=0$)|\t-$", lambda found: f"{found[1]}: " if found[1] else ""),
)
_REFERENCES = rules(
    (rf"(?i)\b(?:{_EQUATION}|from|in|into|steps?) ?(?:\({_LABEL}\)|\d\(\w\))", " ; "),
    (rf"(?i)\b(?:{_EQUATION}|steps?) ?\d+[a-z]?\b(?!\.\d)", " ; "),
    (rf"(?:(?<=\t)|(?<== 0) |(?<=[Nmbs]) )[(\[]{_LABEL}[)\]](?<!\([ct]\))\.?$", " ; "),
    (r"(?<=\s)\([*^†]\)$|(?<=[\d ]kN) ?[*^†]$", " ; "),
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
    word = found[1].lower()
    is_noun = word not in COMMON and not word.endswith(("ly", *_BEFORE_A_NUMBER))
    return f"{found[1]}_{found[2]}" if is_noun else found[0]


# "M(B)", "F(AB)", "Area 1", "M @ B", "M max", "M(x = 3)", "V(3+)", "dM/dx", "moment at 3 m".
_NAMES = rules(
    (r"\b(M|BM|V|SF|R)\(([A-Z]\d*)\)", r"\1_\2"),
    (r"\b([FTN])\(([A-Z]\d*-?[A-Z]\d*)\)", r"\1_\2"),
    (r"\b([A-Z]?[a-z]{3,}) (\d{1,2})(?= ?= ?[^=]*\d[^=]*=)", _numbered_word),
    (r"\b(M|BM|V|SF|R) ?@ ?", r"\1 at "),
    (r"(?i)\b(?:number|no\.?) of reactions?(?: components)?(?= at )", "unknowns"),
    (r"(?i)\breactions(?= at \w+ ?[:=] ?[123](?:$|[,;] ))", "unknowns"),
    (r"(?:^|(?<=[,;] ))@ ?(?=[A-Z])", "at "),
    (r"\b(M|BM|V|SF)(?: (max|min)\b|\((max|min)\))", r"\1\2\3"),
    (r"\b([MV])(?: ?\|_? ?)?x=([\d.]+) ?m?(?= =)", r"\1(\2)"),
    (r"(?<=[MVQF])\(x ?= ?([^()]+)\)", r"(\1)"),
    (r"(?<=[MVQF])\(([\d.]+) ?(?:[-+]|_left|_right|\^[-+])\)", r"(\1)"),
    (r"\bd([MV]) ?/ ?dx\b|\(\(d([MV])\)/\(dx\)\)", lambda d: "w(x)" if "V" in d[0] else "V(x)"),
    (
        r"(?i)(?<!max )(?<!maximum )\b(?:(m|bm|(?:bending )?moment)|v|sf|shear(?: force)?) at "
        r"(?:x ?= ?)?(\d[\d.]*) ?(?:m|ft)?(?: from [A-Z]\w*)?(?= ?(?:=|:|is\b))",
        lambda at: f"{'M' if at[1] else 'V'}({at[2]})",
    ),
)
_FIGURES = r"(?i:s\.? ?f\b|d\.? ?p\b|sig\w*\.? fig\w*|decimal places?)\.?"
_ARITHMETIC = rules(
    (r"(?i)(?:(?<==)|(?<== )|(?<=\bis )|(?<=\bare ))(?:zero|nil)\b(?![- ](?:force|shear))", "0"),
    (r"(?<=[\d)] )times\b|(?<=[Nm] )times\b|\bmultiplied by\b", "*"),
    (r"\bdivided by\b|(?<=\d )over(?= \d+(?![\d.]| ?[a-z]))", "/"),
    (r"(?<=\w )plus(?= [\dA-Z(])", "+"),
    (r"(?<=[\w=] )minus(?= [\dA-Z(])", "-"),
    (r"(?:= ?|(?<=[A-Z] )is )(?:about|roughly|approx\w*\.?) (?=-?\d)", "≈ "),
    (rf"[=≈](?P<value>[^=≈]{{1,30}}?),? (?:\((?:to )?|to )\d ?{_FIGURES}\)?", r"≈\g<value> "),
    # A stress, or a section's property, is left to its arithmetic; "psi" has been read as ψ.
    (r"(?<=\d) ?(?:ψ|(?:[cm]m|in)\^\(?[234]\)?)$", " (not statics)"),
    (r"(?<=[\d)])\s(?:of )?(?:the )?total load", " W_total"),
)

_SIGNED = r"[-+]? ?\d+(?:\.\d+)?"
_UNIT = r"(?i:kn|n|lbs?|kips?)\b"


def _components(found: re.Match[str]) -> str:
    name, unit = found["name"], found["unit"] or ""
    if not unit and re.fullmatch(r"[A-Z]\d* ?= ?\([^ij]*", found[0]):
        return " ; "  # A point's coordinates.
    return f"{name}x = {found['x']} {unit} ; {name}y = {found['y']} {unit}"


# "R_A = (6, 12) kN", "R_A = 6i + 12j", and an integral, which is passed over.
_VECTORS = rules(
    (
        rf"(?P<name>\b[A-Z]\w*) ?= ?[(\[⟨](?P<x>{_SIGNED})(?:, |; ?)(?P<y>{_SIGNED})[)\]⟩] ?"
        rf"(?P<unit>{_UNIT})?",
        _components,
    ),
    (
        rf"(?P<name>\b[A-Z]\w*) ?= ?\(?(?P<x>{_SIGNED}) ?[iî] ?(?P<y>{_SIGNED}) ?[jĵ]\b\)? ?"
        rf"(?P<unit>{_UNIT})?",
        _components,
    ),
    (r"(?:∫|\bintegral\b)[^=]*?d[xs]\b[^=]*", "(*) "),
)

_PEAK = r"M_?(?:max|min)|(?:max\w*|peak|greatest|largest)[a-z. ]{0,12}? (?:moment|BM)"
_SECTION = rf"(?i)\b({_PEAK}|zero shear|shear (?:force )?(?:is|=) (?:zero|0)|contraflexure)"
_X = r"(\d+(?:\.\d+)?)(?: ?(?:mm?|ft)\b)?(?![\d/*^(]| ?[-+*/=]|\.\d)"
# "The peak moment occurs 5.26 m from A", "Mmax = 78 kNm at 5.26 m", "between x = 3 and x = 8".
_POSITIONS = rules(
    (rf"(?i)\b(?:between|from) x ?= ?{_X} (?:and|to) (?:x ?= ?)?{_X}", r" ; \1 < x < \2 ; "),
    (rf"(?i)\b(?:past|beyond|(?:is|lies|occurs) (?:just )?after) x ?= ?{_X}", r" ; x > \1 ; "),
    (rf"(?i)\b(?:is|lies|occurs) (?:just )?before x ?= ?{_X}", r" ; x < \1 ; "),
    (r"(?i)\b(?:near|around|close to) x ?= ?(?=\d)", "at x ≈ "),
    (r"\b(?:P\.?O\.?C\b\.?|PoC\b)(?! ?=)", "contraflexure"),
    (r"(?i)(shear (?:force )?is) zero (?=\d)", r"\1 zero at "),
    (
        rf"{_SECTION}([^;]{{0,40}}?) (?:(?:occurs|is|lies)(?: located)? (?:at )?|at |@ ?)"
        r"(?:a distance of )?(?=\d[\d.]* ?(?:mm?|ft|in)\b(?![ .*-]?(?:lb|k|N)))",
        r"\1\2 at x = ",
    ),
    (r"\b(M_?(?:max|min)) at x", r"peak moment at x"),
)
_NAME = r"[A-Z]\w{0,7}"
_AND = r"(?:, and |, | and | & )"
_RESULT = rf"{_SIGNED}(?: ?(?:{_UNIT}|(?i:kn[ .*-]?m)))?(?: ?\(\w+\)| [TC]\b)?"


def _in_turn(found: re.Match[str]) -> str:
    names, values = (re.split(_AND, part) for part in found.groups())
    if len(names) != len(values):
        return found[0]
    return " ; ".join(map(" = ".join, zip(names, values, strict=True)))


def _spaced(found: re.Match[str], doubts: Doubts) -> str:
    """ "(R_A,R_C) = (3.5,4)" as "R_A, R_C = 3.5, 4"."""
    if re.fullmatch(r"-?\d+,\d+\D*", found["values"]) and not doubts.unusual("list"):
        return found[0]  # More likely a decimal comma.
    names, values = (re.split(", ?", found[part]) for part in ("names", "values"))
    if len(names) != len(values):
        return found[0]
    return f"{', '.join(names)} = {', '.join(values)}{found['unit'] or ''}"


def _dash(found: re.Match[str]) -> str:
    return ", " if found[1].lower() in COMMON else found[0]


def _in_proportion(found: re.Match[str]) -> str:
    above, below = (side.split(":") for side in found.groups())
    if len(above) != len(below):
        return found[0]
    return " = ".join(f"{a.strip()}/({b.strip()})" for a, b in zip(above, below, strict=True))


# "R_A : R_C = 5 : 3", "R_A and R_C are 3 and 5", "R_A = 3 kN / R_C = 5 kN",
# "R_A = 3 kN - upwards", "LHS = 76".
_PUNCTUATION = rules(
    (r"([\w.]+(?: ?: ?[\w.]+){1,2}) ?= ?([\d.√]+(?: ?: ?[\d.√]+){1,2})$", _in_proportion),
    (
        rf"\b({_NAME}(?:{_AND}{_NAME}){{1,7}}) (?:=|are) ({_RESULT}(?:{_AND}{_RESULT}){{1,7}})"
        r"(?= respectively|\.?$)",
        _in_turn,
    ),
    (rf"(?<=[Nmb)]) / (?={_NAME} ?= ?{_RESULT}(?:$| /))", " ; "),
    (r"(?<=[\w)]) - (?=([A-Za-z]{2}[a-z]+|ok|OK|so)\b)", _dash),
    (rf"^({_NAME}) ?(?:→|⇒) ?(?={_RESULT}$)", r"\1 = "),
    (r"\b[LR]HS ?=|= ?[LR]HS\b", " ; "),
    (rf"(= ?{_SIGNED} ?{_UNIT}) \(({_SIGNED} ?{_UNIT})\)", r"\1 = \2"),
)
_TWO_SHEARS = re.compile(rf"(\b(?:V|SF|[Ss]hear)[^=;]{{0,24}}= ?)({_SIGNED}) ?/ ?({_RESULT})$")
_LIST = re.compile(
    rf"(?P<open>\()?\b(?P<names>{_NAME}(?:, ?{_NAME}){{1,7}})(?(open)\)) ?= ?(?P<again>\()?"
    rf"(?P<values>{_RESULT}(?:, ?{_RESULT}){{1,7}})(?(again)\))(?P<unit> ?{_UNIT})?$"
)
_IDIOMS = _REFERENCES + _SUMS + _PUNCTUATION + _VECTORS + _POSITIONS + _NAMES + _ARITHMETIC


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
    if _TWO_SHEARS.search(text) and doubts.unusual("two shears"):
        text = _TWO_SHEARS.sub(r"\1\2 ; \1\3", text)
    text = _LIST.sub(lambda found: _spaced(found, doubts), text)
    return rewritten(text, _IDIOMS)
