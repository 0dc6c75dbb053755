"""One spelling for each thing that students spell in many ways."""

import html
import re
import unicodedata
from collections.abc import Callable

from worked.checking.reading.latex import GAP, GREEK, from_latex

Rule = tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]]

_ALIKE = {
    "-": "−–‒‐‑﹣",
    "*": "×✕✖⨯·⋅∙∗•",
    "/": "÷⁄∕",
    "Σ": "∑Ʃ",
    "°": "º˚",
    "'": "′’‘",
    "↑": "⬆⇑⇧▲",
    "↓": "⬇⇓⇩▼",
    "←": "⬅⟵",
    "→": "➡⟶➔➜",
    "↻": "↷⟳⤸⤵",
    "↺": "↶⟲⤹",
    " ⇒ ": "∴⟹⇔⇨",
    "≈": "≅≃",
    "≤": "⩽",
    "⟨": "〈‹",
    "⟩": "〉›",
    "φ": "ϕ",
    " ; ": "—",
    " angle ": "∠∡",
    GAP: "◀◄◁✓✔✅☑…\u2003\u2002",
    "": '`"“”\u200b\ufeff\ufe0f\u2061\u2062',
}
_CHARACTERS = str.maketrans({old: new for new, olds in _ALIKE.items() for old in olds})


def _plain(found: re.Match[str]) -> str:
    return unicodedata.normalize("NFKC", found[0])


def rules(*pairs: tuple[str, str | Callable[[re.Match[str]], str]]) -> tuple[Rule, ...]:
    return tuple((re.compile(pattern), change) for pattern, change in pairs)


def rewritten(text: str, by: tuple[Rule, ...]) -> str:
    for pattern, change in by:
        text = pattern.sub(change, text)
    return text


_MARKDOWN = rules(
    (r"~~.*?~~|<!--.*?-->|</?(?:b|i|u|em|strong|br|p)/?>", " "),
    (r"^\s*(?:[#>]+\s*|[*•◦▪]\s+|//|%)+", ""),
    (r"\\(?:bar|overline) ?(?:\{([xy])\}|([xy])\b)", r" \1\2bar"),
    (r"<sub>(.*?)</sub>", r"_{\1}"),
    (r"<sup>(.*?)</sup>", r"^{\1}"),
    (r"(?<![\w)])(\*\*|__)(?=\S)(.+?)(?<=\S)\1(?!\d)", r"\2"),
    (r"(?<![^\s(])([*_])(?=[^\W\d])([^*]+?)(?<=\S)\1(?![\w(])", r"\2"),
    (r"(?<![\w)] )(?<![\w)])~\s*(?=\d)|(?<=\w )~(?= ?\d)|~=|=~", "≈"),
)
_UNICODE = rules(
    (r"(\d+)([½¼¾⅓⅔])", r"(\1+\2)"),
    (r"[½¼¾⅓⅔⅕⅖⅗⅘⅙⅛⅜⅝]", lambda found: f"({_plain(found)})"),
    (r"[⁻⁺]?[⁰¹²³⁴-⁹]+|[⁻⁺]", lambda found: f"^{_plain(found)}"),
    (r"[₀-₉ₐ-ₜᵢ-ᵪ]+", lambda found: f"_{_plain(found)}"),
    (r"[①-⑳]", GAP),
    (r"([xyXY])[\u0304\u0305¯]|ȳ", lambda found: f"{found[1] or 'y'}bar"),
    (r"(?<=[A-Za-z])[\u0302\u0304\u0305\u20d0-\u20ef]", ""),
)
_SIDES = {"-": "left", "+": "right", "l": "left", "r": "right"}
_SPELLING = rules(
    (r"=+>|-{2,}>", " ⇒ "),
    (r"<-{2,}|<=+(?= ?[A-Za-z]{3})", " ; "),
    (r"->", "→"),
    (r"<-(?![\d.])", "←"),
    (r"<=", "≤"),
    (r">=", "≥"),
    (r"!=|=/=", "≠"),
    (r"\+/-", "±"),
    (r"[=≈] ?≈|≈ ?=", "≈"),
    (r"={2,}|:=", "="),
    (r"\*\*", "^"),
    (r"\^(?:[°o](?![a-z])|\([°o]\))|(?<=\d) ?(?i:deg(?:ree)?s?)\b", "°"),
    (r"\.{3,}|-{3,}|_{3,}|[─━│┃┌-╿]+", GAP),
    (r" {2,}", " "),
    (r"(?i)(?<![a-z])(?:sqrt|(?:square )?root(?: of)?)(?= ?[\d(])", "√"),
    (r"(?i)(sin|cos|tan) ?(?:\^ ?(?:-1|\(-1\))|-1(?= ?\())", r"arc\1"),
    (r"(?i)\binv(?:erse)? ?(sin|cos|tan)", r"arc\1"),
    (r"<( ?x ?(?:- ?[\w./]+ ?)?)>", r"⟨\1⟩"),
    (r"(?<=[A-Za-z])_\(([\w, ]+)\)", lambda found: "_" + re.sub(r"[, ]+", "_", found[1])),
    (
        r"(?<=[A-Za-z])(?:\^([-+]|[LR]\b|left|right)(?![\d(])|([-+])(?= ?[=≈]))",
        lambda found: "_" + _SIDES[(found[1] or found[2])[0].lower()],
    ),
    (r"(?<=[A-Z]_\w)\^\(?([xyhvHV])\b\)?", r"\1"),
    (r"(?i)\b(approx|max|min)\.(?= )", r"\1"),
    (r"(?<=\w),(?=(?:[xyhvLR]|left|right|max|min)\b ?[^=]*=)(?<!\d,)", "_"),
    (
        rf"(?<![A-Za-z])(?:{'|'.join(GREEK)}|Theta|Alpha)(?![a-z])"
        rf"|(?<=sin|cos|tan)(?:{'|'.join(GREEK)})",
        lambda found: GREEK[found[0].lower()],
    ),
)


def normalise(line: str) -> str:
    """Plain text with ASCII operators, a name as `F_AB`, and every wide space as one `GAP`."""
    text = rewritten(html.unescape(line) if ";" in line else line, _MARKDOWN)
    if not text.isascii():
        text = unicodedata.normalize("NFKC", rewritten(text, _UNICODE).translate(_CHARACTERS))
    text = re.sub(r" {2,}", GAP, text)
    text = rewritten(from_latex(text.translate(_CHARACTERS)), _SPELLING)
    return re.sub(r"\s*\t\s*", GAP, text).strip()
