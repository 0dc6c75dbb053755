"""How wide characters are in Latin Modern, whose widths New Computer Modern shares."""

import unicodedata

# Thousandths of an em, for the printable ASCII characters in order.
_UPRIGHT = (
    333, 278, 374, 833, 500, 833, 778, 278, 389, 389, 500, 778, 278, 333, 278, 500, 500, 500, 500,
    500, 500, 500, 500, 500, 500, 500, 278, 278, 778, 778, 778, 472, 778, 750, 708, 722, 764, 681,
    653, 785, 750, 361, 514, 778, 625, 917, 750, 778, 681, 778, 736, 556, 722, 750, 750, 1028,
    750, 750, 611, 278, 500, 278, 556, 750, 500, 500, 556, 444, 556, 444, 306, 500, 556, 278, 306,
    528, 278, 833, 556, 500, 556, 528, 392, 394, 389, 556, 528, 722, 528, 528, 444, 500, 278, 500,
    556,
)  # fmt: skip
_ITALIC = (
    358, 307, 401, 818, 500, 818, 767, 307, 409, 409, 511, 767, 307, 358, 307, 511, 511, 511, 511,
    511, 511, 511, 511, 511, 511, 511, 307, 307, 778, 767, 778, 511, 767, 743, 704, 716, 755, 678,
    653, 774, 743, 386, 525, 769, 627, 897, 743, 767, 678, 767, 729, 562, 716, 743, 743, 999, 743,
    743, 613, 307, 500, 307, 556, 743, 511, 511, 460, 460, 511, 460, 307, 460, 511, 307, 307, 460,
    256, 818, 562, 511, 511, 460, 422, 409, 332, 537, 460, 664, 464, 486, 409, 500, 278, 500, 556,
)  # fmt: skip
_SIGNS = {
    "\u00a0": 333,
    "−": 778,
    "×": 778,
    "≤": 778,
    "°": 400,
    "·": 300,
    "↑": 500,
    "↓": 500,
    "√": 833,
}
_WIDTHS = [
    {chr(32 + i): width for i, width in enumerate(widths)} | _SIGNS
    for widths in (_UPRIGHT, _ITALIC)
]


def width_of(text: str, italic: bool) -> float:
    """In ems."""
    widths = _WIDTHS[italic]
    return sum(widths.get(c) or _unlisted(c, widths) for c in text) / 1000


def _unlisted(character: str, widths: dict[str, int]) -> int:
    """An accent adds no width; anything else is given more room than it is likely to need."""
    bare = unicodedata.normalize("NFD", character)[0]
    return widths.get(bare, 780 if character.islower() else 1100)
