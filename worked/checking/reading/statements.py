"""Claims with no equals sign: "BC and FG are zero-force members", "AB is a strut"."""

from worked.checking.reading.claims import Claim, senses
from worked.checking.reading.formula import ZERO, Symbol
from worked.checking.reading.mentions import Mention, Vocabulary
from worked.checking.reading.tokens import MATHS, Token

_HEDGES = ("assum", " if ", "suppose", " not ", "whether", "?", "draw")
_VERBS = ("is", "are", "acts", "act", "carries", "carry", "has", "have")
_JOINERS = (",", "and", "&", "member", "members", "")


def read_statements(tokens: list[Token], vocabulary: Vocabulary) -> list[Claim]:
    if vocabulary.kind == "beam" or not any(token.type == "WORD" for token in tokens):
        return []
    text = f" {' '.join(token.word for token in tokens)}"
    if any(hedge in text for hedge in _HEDGES):
        return []
    claims: list[Claim] = []
    subjects: list[Symbol] = []
    listing = False  # After "zero-force members:" or "no force in".
    for at, token in enumerate(tokens):
        before = tokens[max(at - 6, 0) : at]
        member = _member(token, vocabulary)
        if token.word in ("since", "because", "as") and claims:
            break
        if member and listing:
            claims.append(Claim((member, ZERO)))
        elif member:
            subjects = [*subjects, member] if before and before[-1].word in _JOINERS else [member]
        elif token.word in _VERBS:
            claims += _predicated(subjects, token, tokens[at + 1 :])
            listing, subjects = not subjects and _says_zero(before[-4:]), []
        elif token.word not in _JOINERS:
            opens = _says_zero(before[-2:] if token.word == "in" else before) and "=" not in text
            listing, subjects = token.word in ("in", ":") and opens, []
    return claims


def _member(token: Token, vocabulary: Vocabulary) -> Symbol | None:
    if len(token.place) == 2:
        return Symbol(token.text, token.word, (Mention("force", token.place),))
    mentions = token.symbol.mentions if token.symbol else ()
    is_member = mentions and mentions[0].kind == "force" and len(mentions[0].place) == 2
    return token.symbol if is_member else None


def _says_zero(tokens: list[Token]) -> bool:
    text = " ".join(token.word for token in tokens).replace("-", " ")
    return any(phrase in text for phrase in ("zero force", "no force", "no load", "zfm"))


def _predicated(subjects: list[Symbol], verb: Token, rest: list[Token]) -> list[Claim]:
    prose = next((rest[:at] for at, token in enumerate(rest) if token.type in MATHS), rest)
    first = [token for token in prose if token.word not in ("a", "both", "all", "also")][:2]
    if _says_zero(first) and verb.word not in ("has", "have"):
        return [Claim((member, ZERO)) for member in subjects]
    said = senses(prose)
    elsewhere = any(token.word in ("at", "on") for token in prose)
    if not verb.word.startswith("act") or elsewhere:
        said = tuple(sense for sense in said if sense in ("tension", "compression"))
    return [Claim((member,), said) for member in subjects if said]
