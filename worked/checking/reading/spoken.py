"""Names given in words: "the force in member AB", "shear just left of B", "M at B"."""

import re
from dataclasses import replace

from worked.checking.reading.formula import Symbol
from worked.checking.reading.mentions import Kind, Mention, Place, Vocabulary
from worked.checking.reading.tokens import MATHS, Token
from worked.checking.reading.words import COMMON, PREPOSITIONS, QUALIFIERS, STATICS, words

_VERBS = words("is are equals equal carries carry becomes be was of gives")
_HEDGES = words(
    "about approximately approx roughly equal to therefore also then thus just a an tension "
    "compression tensile compressive force of both all each"
)
_NAMING = words("shear moment max maximum peak angle length udl")
_CAUSES = words("due owing caused")
_BOUNDS = words("so therefore hence thus then but because since gives giving where if while")
_KINDS: tuple[tuple[str, Kind], ...] = (
    (r"\b(?:sum|net|resolving|taking|equilibrium)\b|\bmoments?\b.*\b(?:about|abt|around)\b", "sum"),
    (r"contraflex|inflec|\b(?:position|location)\b|zero shear", "position"),
    (
        r"\b(?:centroid|cent(?:re|er) of|arm|length|distance|height|depth|hypotenuse)\b(?! x)",
        "length",
    ),
    (r"\b(?:angles?|slope|inclination)\b", "angle"),
    (r"\b(?:reactions?|thrust|fixing|support moment)\b", "reaction"),
    (r"\bshear", "shear"),
    (r"\b(?:moments?|bending|sagging|hogging)\b", "moment"),
    (r"\b(?:axial|normal|tension|compression)\b", "force"),
    (r"intensity", "intensity"),
    (r"\b(?:loads?|resultant|udl|weight|triangle|rectangle|area)\b", "load"),
    (r"\b(?:forces?|members?|bars?|tie|strut)\b", "force"),
    (r"\b(?:span|width)\b", "length"),
)
_MEASURES = re.compile(r"\b(?:slope|gradient|average|mean|range|area(?! method))\b")
_TOTAL = re.compile(r"(?:the )?total (?:(?:downwards?|vertical|applied) )*(?:loads?|loading|force)")
_DETAILS = (
    (r"\bsagging\b|\bmax\w* positive", "sagging"),
    (r"\bhogging\b|\bmax\w* negative", "hogging"),
    (r"\b(?:max\w*|peak|greatest|largest|biggest)\b", "max"),
    (r"\bmin(?:imum)?\b", "min"),
    (r"\b(?:left|before|below|lhs)\b", "left"),
    (r"\b(?:right|after|above|past|rhs)\b", "right"),
    (r"\bmid|\bcent(?:re|er)\b", "mid"),
)


def with_spoken_names(tokens: list[Token], vocabulary: Vocabulary) -> list[Token]:
    """Turns "is" before a value into "=", and the phrase before an "=" into one name."""
    out: list[Token] = []
    at = 0
    while at < len(tokens):
        token = tokens[at]
        at += 1
        value = at if token.type == "EQUALS" else _value_after(tokens, at - 1)
        if value is None:
            out.append(token)
            continue
        start = _phrase_start(out)
        symbol = _symbol(out[start:], vocabulary)
        named = bool(symbol and symbol.mentions) or _is_lone_name(out)
        if token.type != "EQUALS" and (not named or "must" in (each.word for each in out[-1:])):
            out.append(token)
            continue
        said = [word for word in out[start:] + tokens[at:value] if word.word in _SENSES]
        if symbol and _rambles(out[start:]) and (token.type != "EQUALS" or _is_new(out[start:])):
            symbol.mentions = tuple(replace(mention, vague=True) for mention in symbol.mentions)
        if not symbol and token.text == ":":
            out[-1] = _as_label(out[-1], vocabulary)
        if symbol:
            sense = QUALIFIERS[said[0].word] if said else ""
            out[start:] = [Token("STOP", ""), Token("NAME", symbol.text, 1, symbol, sense=sense)]
        out.append(token if token.type == "EQUALS" else Token("EQUALS", token.text, 1))
        at = value
    return out


_SENSES = words("tension tensile tie compression compressive strut")


def _rambles(phrase: list[Token]) -> bool:
    """Whether it has words of its own, and so may be about something else."""
    return any(t.type == "WORD" and t.word not in STATICS and t.word not in COMMON for t in phrase)


def _is_new(phrase: list[Token]) -> bool:
    """Whether it names nothing known to statics, as "the stress in AB" does; or a measure of it."""
    prose = " ".join(token.word for token in phrase if token.type == "WORD")
    named = _kind(prose) or any(token.symbol for token in phrase)
    return not named or bool(_MEASURES.search(prose))


def _kind(prose: str) -> Kind | None:
    return next((kind for pattern, kind in _KINDS if re.search(pattern, prose)), None)


def _as_label(token: Token, vocabulary: Vocabulary) -> Token:
    """In a list or table, "B: 82.5" may give anything at B."""
    place = vocabulary.place(token.text)
    if not place or (len(place) == 2 and vocabulary.kind == "truss"):
        return token
    return replace(token, symbol=Symbol(token.text, f"at{token.word}", _anything_at(place)))


def _anything_at(place: Place, side: str = "") -> tuple[Mention, ...]:
    kinds: tuple[Kind, ...] = ("reaction", "force", "moment", "shear")
    return tuple(Mention(k, place, detail=side, vague=True, bare=len(place) == 1) for k in kinds)


def _is_lone_name(tokens: list[Token]) -> bool:
    if not tokens or not tokens[-1].symbol or (tokens[-2:][0].type in MATHS and tokens[1:]):
        return False
    return any(mention.kind != "sum" for mention in tokens[-1].symbol.mentions)


def _value_after(tokens: list[Token], at: int) -> int | None:
    """Where the value starts, if this token is a verb or a colon that states one."""
    verb = tokens[at]
    if not (verb.type == "WORD" and verb.word in _VERBS) and verb.text != ":":
        return None
    start = at + 1
    while start < len(tokens) and tokens[start].word in _HEDGES and tokens[start].type == "WORD":
        start += 1
    end = start
    while end < len(tokens) and tokens[end].type in MATHS:
        end += 1
    value = tokens[start:end]
    if not value or value[0].type not in ("NUMBER", "PLUS", "MINUS"):
        return None
    if any(token.type in ("EQUALS", "LESS") for token in value):
        names = any(token.type in ("NAME", "CALL") for token in value)
        return None if names or verb.word in (":", "of", "gives") else start
    has_number = any(token.type == "NUMBER" for token in value)
    needs_unit = verb.word in ("of", "gives") or (end < len(tokens) and _is_noun(tokens[end]))
    return start if has_number and (value[-1].type == "UNIT" or not needs_unit) else None


def _is_noun(token: Token) -> bool:
    return token.type == "WORD" and token.word not in COMMON and not token.sense


def _phrase_start(tokens: list[Token]) -> int:
    start = len(tokens)
    while start and len(tokens) - start < 16:
        token, after = tokens[start - 1], tokens[start : start + 1]
        between_places = token.word == "and" and after and after[0].type == "PLACE"
        if token.word in _BOUNDS or (token.word == "and" and not between_places):
            break
        if token.type not in ("WORD", "PLACE", "NAME") and token.text not in ("(", ")"):
            break
        if token.type in MATHS and start > 1 and tokens[start - 2].type in MATHS - {"NAME"}:
            break
        start -= 1
    return start


def _symbol(phrase: list[Token], vocabulary: Vocabulary) -> Symbol | None:
    """None where the last token is a name in its own right."""
    if not phrase or (phrase[-1].type == "CLOSE"):
        return None
    cause = next((at for at, token in enumerate(phrase) if token.word in _CAUSES), 0)
    if cause and (effect := _symbol(phrase[:cause], vocabulary) or phrase[cause - 1].symbol):
        return replace(effect, text=" ".join(token.text for token in phrase))
    names = [token.symbol for token in phrase if token.symbol]
    places = [token.place for token in phrase if token.place]
    prose = " ".join(token.word for token in phrase if token.type == "WORD")
    if phrase[-1].symbol:
        last = phrase[-1].symbol
        place = vocabulary.place(last.text)
        noun = len(phrase) > 1 and phrase[-2].word in _NAMING
        if not noun or (not place and last.text not in ("M", "V", "BM", "SF")):
            return None
        places += [place] if place else []
    shown = " ".join(token.text for token in phrase).replace("( ", "(").replace(" )", ")")
    shown = re.sub(r"^(?:[Tt]he|[Ff]or|[Aa]nd|[Nn]ow) ", "", shown)
    named = [token for token in phrase if token.type != "WORD" or token.word not in PREPOSITIONS]
    key = "".join(token.word for token in named if token.word != "the")
    return Symbol(shown, key or shown, _mentions(prose, names, places, vocabulary))


def _mentions(
    prose: str, names: list[Symbol], places: list[Place], vocabulary: Vocabulary
) -> tuple[Mention, ...]:
    kind = _kind(prose)
    detail = next((detail for pattern, detail in _DETAILS if re.search(pattern, prose)), "")
    axis = "x" if re.search("horizontal|thrust", prose) else "y" if "vertical" in prose else ""
    points = [place for place in places if len(place) == 1]
    member = next((place for place in places if len(place) > 1), ())
    if len(points) == 2 and not member:
        member, points = points[0] + points[1], []
    place, on = (points[0], member) if points else (member, ())
    if kind in ("load", "force") and not places and not names and _TOTAL.fullmatch(prose):
        return (Mention("load", detail="total"),)
    if kind == "sum":
        return (Mention("sum", place, "m" if "moment" in prose else axis),)
    for name in names if kind not in ("angle", "length") else ():
        if meant := _completed(name, place, on, detail, vocabulary):
            parts = (replace(m, axis=axis) for m in meant if m.kind in ("force", "reaction"))
            return (*parts, *meant) if axis else meant
    held = re.search("support|pin|roller|hinge|wall", prose)
    if not (kind or axis or member or held) and points and vocabulary.kind in ("beam", "frame"):
        return _anything_at(place, detail)
    if kind == "shear" and re.search(r"\bpin\b", prose) and vocabulary.kind == "pinned-frame":
        return Mention("reaction", place, on=on), Mention(kind, place, on=on)
    if kind in (None, "force") and member and not axis and not re.search("axial|normal", prose):
        on_member = points and vocabulary.kind == "pinned-frame"
        return (Mention("force", member), *[Mention("reaction", place, on=on)] * bool(on_member))
    if not kind or (kind == "force" and not re.search("axial|normal|tension|compression", prose)):
        kinds: tuple[Kind, ...] = ("reaction", "load", "force") if place or kind else ()
        return tuple(Mention(each, place, axis, on=on) for each in kinds)
    if kind == "reaction":
        axis = "m" if "moment" in prose else axis
    fixing = kind == "moment" and len(place) == 1 and "bending" not in prose
    return (
        *[Mention("reaction", place, "m")] * fixing,
        Mention(kind, place, axis, detail, on, worded=True),
    )


def _completed(
    name: Symbol, place: Place, on: Place, detail: str, vocabulary: Vocabulary
) -> tuple[Mention, ...]:
    """A symbol with words after it: "M at B", "V_B just left", "F_AB (tension)"."""
    mentions = name.mentions
    if place and not any(mention.place for mention in mentions) and len(name.text) < 3:
        mentions = vocabulary.mentions(f"{name.text}_{'-'.join(place)}") or mentions
    elif place and len(place) == 1:
        ends = [m for m in mentions if len(m.place) > 1 and m.kind in ("shear", "moment", "force")]
        if ends and vocabulary.kind != "truss":
            return tuple(replace(m, place=place, on=m.place) for m in ends)
    if detail and any(mention.kind in ("shear", "moment") for mention in mentions):
        internal = (m for m in mentions if m.kind in ("shear", "moment"))
        return tuple(replace(m, detail=detail, on=on) for m in internal)
    return tuple(replace(mention, on=on) for mention in mentions)
