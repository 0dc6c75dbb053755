"""Telling legacy code pages apart, by whether the words come out spelt as in some language.

Statistical detectors need paragraphs, and these files have a few accented words at most.
"""

import re
from collections.abc import Callable
from itertools import pairwise

_WESTERN = (
    "äöüß",
    "àâçéèêëîïôùûœü",
    "áéíóúüñ",
    "áâãàçéêíóôõú",
    "àèéìòù",
    "åæøé",
    "åäöé",
    "áðéíóúýþæö",
)
_CENTRAL = ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž")
_SIGNS = set("–—‘’“”„…°º·×÷²³½¼¾€£§«»µ±•\u00a0")
_WORD = re.compile(r"[^\x00-@\[-`{-\x7f]+")


def _latin(*alphabets: str) -> Callable[[str], float]:
    def fit(word: str) -> float:
        accented = {c for c in word.lower() if not c.isascii()} - _SIGNS
        inner_sign = re.search(r"[^\W\d][„‘“”…²³½¼¾€£§«»±÷][^\W\d]|[ŠŽ]$(?<=[a-z].)", word)
        all_accents = re.search(r"[^\x00-\x7f]{4}", word) and not re.search("[A-Za-z]", word)
        spelt = any(accented <= set(alphabet) for alphabet in alphabets)
        return spelt and not (inner_sign or all_accents or _oddly_cased(word))

    return fit


def _oddly_cased(word: str) -> bool:
    return any(a.islower() and b.isupper() and not b.isascii() for a, b in pairwise(word))


def _script(letters: str, commonest: str) -> Callable[[str], float]:
    def fit(word: str) -> float:
        bare = "".join(c for c in word if c not in _SIGNS)
        if not re.fullmatch(f"[{letters}]*", bare) or _oddly_cased(bare):
            return 0
        return 0.8 + 0.15 * sum(c in commonest for c in bare.lower()) / max(len(bare), 1)

    return fit


def _eastern(encoding: str, low: int, high: int, weight: float) -> Callable[[str], float]:
    """The everyday characters of each of these sets have first bytes from `low` to `high`."""

    def fit(word: str) -> float:
        codes = [c.encode(encoding, "replace") for c in word]
        return weight * sum(len(c) == 2 and low <= c[0] <= high for c in codes) / len(codes)

    return fit


# In a tie, the first.
_FITS = {
    "cp1252": _latin(*_WESTERN),
    "cp1250": _latin(*_CENTRAL),
    "cp1254": _latin("çğıöşüâ\u0307"),
    "cp1251": _script("Ё-ґ", "оеаинтсрвлк"),
    "cp1253": _script("Ά-ώ", "αοιετσςνηυρπκμάέίό"),
    "cp949": _eastern("cp949", 0xB0, 0xC8, 0.97),
    "gbk": _eastern("gbk", 0xA1, 0xD7, 0.96),
    "cp932": _eastern("cp932", 0x81, 0x98, 0.96),
    "mac_roman": _latin(*_WESTERN),
    "cp850": _latin(*_WESTERN),
}


def likeliest(data: bytes) -> str:
    sample = b"\n".join([line for line in data.splitlines() if not line.isascii()][:300])

    def score(encoding: str) -> float:
        text = sample.decode(encoding, errors="replace")
        words = [word[:100] for word in _WORD.findall(text[:50_000]) if not word.isascii()]
        if "\ufffd" in text or not words:
            return -1
        return sum(map(_FITS[encoding], words)) / len(words)

    return max(_FITS, key=score)
