"""Users' text in LaTeX: how it is escaped, and which characters pdflatex can set at all."""

import re

from pylatex.utils import escape_latex

_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon varphi chi psi omega phi epsilon Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
_GREEK = dict(zip("αβγδεζηθικλμνξπρστυφχψωϕϵΓΔΘΛΞΠΣΦΨΩ", _GREEK_NAMES.split(), strict=True))
_SIGNS = {
    "×": "times", "≤": "leq", "≥": "geq", "≈": "approx", "≠": "neq", "∴": "therefore",
    "↑": "uparrow", "↓": "downarrow", "←": "leftarrow", "→": "rightarrow", "⇒": "Rightarrow",
    "↗": "nearrow", "↖": "nwarrow", "↘": "searrow", "↙": "swarrow", "√": "surd", "∞": "infty",
    "↷": "curvearrowright", "↶": "curvearrowleft", "↻": "circlearrowright", "∠": "angle",
    "↺": "circlearrowleft", "◀": "blacktriangleleft", "✓": "checkmark", "∑": "Sigma",
    "⋅": "cdot", "∆": "Delta", "⊥": "perp", "∥": "parallel",
}  # fmt: skip
SYMBOLS = {character: f"\\{name}" for character, name in (_GREEK | _SIGNS).items()} | {
    "−": "-", "′": "{}'", "″": "{}''", "\u2009": r"\,", "\u202f": r"\,", "\u2003": r"\quad",
    "\u2002": r"\enspace", "⁻": "{}^-", "⁴": "{}^4",
}  # fmt: skip
"""Characters that LaTeX has only in mathematics, and their commands."""

_LATIN = {chr(code) for code in (*range(0x20, 0x7F), *range(0xA0, 0x17F))} - set("ĦħĸĿŀŉŦŧ")
_IN_TEXT_FONTS = _LATIN | set("\nȘșȚț‐‑–—‘’‚“”„†‡•…‰‹›€™\u200b")
_GREEK_WORD = re.compile(f"[{''.join(_GREEK)}]{{3,}}")
_LIGATURE = re.compile(r"([-,<>])(?=\1)")
_UPRIGHT_QUOTES = {"'": r"\textquotesingle{}", "`": r"\textasciigrave{}", '"': r"\textquotedbl{}"}
_AFTERWARDS = str.maketrans(_UPRIGHT_QUOTES | {"\u200b": r"\allowbreak{}"})


def escape(text: str) -> str:
    # PyLaTeX braces every hyphen, which is hard to read, and sets ^ as an accent.
    source = escape_latex(text).replace("{-}", "-").replace(r"\^{}", r"\textasciicircum{}")
    return _LIGATURE.sub(r"\1\\kern0pt", source).translate(_AFTERWARDS)


def cannot_set(source: str) -> list[str]:
    """What pdflatex has no font for. Its Greek letters serve as symbols, but not for words."""
    lacking = sorted(set(source) - _IN_TEXT_FONTS - SYMBOLS.keys())
    return lacking or _GREEK_WORD.findall(source)[:1]


def declarations(source: str) -> dict[str, str]:
    """The commands that the source's symbols need, by code point, so that they stay as typed."""
    return {f"{ord(c):04X}": SYMBOLS[c] for c in sorted(SYMBOLS.keys() & set(source))}
