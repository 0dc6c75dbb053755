"""A normalised line as tokens, with its mathematics told from its prose."""

import re

from worked.checking.reading.formula import Symbol
from worked.checking.reading.mentions import Mention, Place, Vocabulary, flat
from worked.checking.reading.tokens import ENDS_OPERAND, OPERATORS, Doubts, Token
from worked.checking.reading.units import Unit, unit_at
from worked.checking.reading.words import COMMON, NOUNS, PREPOSITIONS

_MARKS = {"+": "PLUS", "-": "MINUS", "*": "TIMES", "/": "OVER", "^": "POWER", "√": "FUNCTION"}
_MARKS |= {"⟨": "OPEN_STEP", "⟩": "CLOSE_STEP"}
for _type, _marks in (
    ("OPEN", "(["),
    ("CLOSE", ")]"),
    ("EQUALS", "=≈"),
    ("LESS", "<>≤≥≠"),
    ("ARROW", "↑↓←→↗↖↘↙↻↺"),
):
    _MARKS |= dict.fromkeys(_marks, _type)
_NUMBER = re.compile(
    r"(?P<grouped>[1-9]\d{0,2}(?:[, ]\d{3})+(?![\d,])(?:\.\d+)?)"
    r"|(?P<european>[1-9]\d{0,2}(?:\.\d{3})+,\d+|\d+,\d+)"
    r"|(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d{1,2}(?!\d))?",
    re.ASCII,
)
_WORD = re.compile(r"[^\W\d_]\w*'*")
_FUNCTION = re.compile(
    r"(?i:(arc|(?<![A-Za-z])a)?(sin|cosec|cos|tan|cot|sec|csc)|(abs)(?=\())(?![a-z]{2})"
)
_DOTTED = re.compile(r"\(|sin|cos|[A-Z](?:_|[A-Z]|[a-z]?\b)")
"""After a full stop that means times."""
_USUAL_PRODUCTS = ("x", "L", "l", "wL", "wl", "WL", "PL", "Pl", "qL", "ql")
"""What letters spell in a formula, where the problem has none."""
_FORMULA = re.compile(r"[wWPqM]?[abLl]{1,3}")
_SPAN = re.compile(r"(?<![A-Za-z_])[wWPq]?[ab]*[Ll](?![A-Za-z_])|M\w* ?= ?-?[wWPq][ab]\b")
"""Pb/L and M = Pa are a textbook's formulae, and their a and b are no points."""
_PROSE = re.compile(r" (?!(?:clockwise|c?cw|acw|anti|counter|sagging|hogging))(?:[a-w]|[A-Z]{2})")
_GOES_ON = re.compile(r"[-=≈+*/^()]|x ?[\d(]|sin|cos")
"""After a word such as By or Ve, this shows it to be a name."""
_COUNTING = re.compile(r"(?<![A-Za-z_])[mb] ?(?:\+ ?r\b|= ?\(?2 ?n ?-)")
"""In a determinacy count, 3m and 2n are no metres or newtons."""
_SUM = re.compile(r"Σ(\w*)")
_CALL = re.compile(r"(?:[MVQNS]|SF|BM)(?:_?(?:x|\d))?")


class Scanner:
    def __init__(self, text: str, vocabulary: Vocabulary, doubts: Doubts) -> None:
        self.text, self.vocabulary, self.doubts = text, vocabulary, doubts
        self.tokens: list[Token] = []
        self.at = self.space = 0

    def scan(self) -> list[Token]:
        while self.at < len(self.text):
            mark = self.text[self.at]
            if mark.isspace():
                self.space = 2 if mark == "\t" else max(self.space, 1)
                self.at += 1
            elif not (self._unit() or self._number() or self._sum() or self._word()):
                self._add(self._type_of(mark), mark)
        return self.tokens

    @property
    def _last(self) -> str:
        return self.tokens[-1].type if self.tokens else "STOP"

    def _add(self, type_: str, text: str, length: int | None = None) -> Token:
        self.tokens.append(Token(type_, text, self.space))
        self.at += len(text) if length is None else length
        self.space = 0
        return self.tokens[-1]

    def _after(self, length: int) -> str:
        return self.text[self.at + length :].lstrip(" ")

    def _type_of(self, mark: str) -> str:
        if mark == "|" and self.text.count("|") % 2 == 0:
            return "CLOSE_BAR" if self.text.count("|", 0, self.at) % 2 else "OPEN_BAR"
        if mark == "±":
            return "MINUS" if self.doubts.unusual("plus or minus") else "PLUS"
        tight = not self.space and self._last in ENDS_OPERAND
        if mark == "." and tight and _DOTTED.match(self.text, self.at + 1):
            return "TIMES"
        return _MARKS.get(mark, "STOP")

    def _number(self) -> bool:
        found = _NUMBER.match(self.text, self.at)
        if not found or (found[0][0] == "." and self._last in ("WORD", "UNIT") and not self.space):
            return False
        digits = found[0]
        if self._is_numbered_place():
            return True
        in_doubt = re.fullmatch(r"\d+,\d+", digits) and found["grouped"]
        if found["european"] or (in_doubt and self.doubts.unusual("decimal comma")):
            digits = digits.replace(".", "").replace(",", ".")
        self._add("NUMBER", re.sub("[, ]", "", digits), len(found[0]))
        return True

    def _is_numbered_place(self) -> bool:
        """ "joint 2", "member 1-3"."""
        found = re.match(r"\d+(?:-\d+)*(?![.,]?\d| ?[a-zA-Z]{1,2}\b(?<!is))", self.text[self.at :])
        if not found or not self._is_place(found[0]):
            return False
        self._add("PLACE", found[0]).place = self.vocabulary.place(found[0])
        return True

    def _unit(self) -> bool:
        after_letter = self._last == "NAME" and self.space == 1
        if self._last not in ("NUMBER", "CLOSE") and not after_letter:
            return False
        found = unit_at(self.text, self.at)
        if not found:
            return False
        unit, end = found
        text, rest = self.text[self.at : end], self.text[end:]
        if text.lower().endswith(" in") and (not self.vocabulary.imperial or _PROSE.match(rest)):
            text, unit = text[:-3], Unit(unit.force)  # "900 lb in tension"
        if text in self.vocabulary.letters or (after_letter and len(text) < 2):
            return False
        if text.lower() == "in" and (not self.vocabulary.imperial or _PROSE.match(rest)):
            return False
        if text in ("m", "n") and _COUNTING.search(self.text):
            return False
        if text == "k" and not self.vocabulary.imperial:
            return False
        named = len(text) == 1 and text.isupper() and text in self.vocabulary.supports
        if (text == "M" or named) and self.doubts.unusual("unit or name") == named:
            return False
        if text.isupper() and len(text) == 2 and self.vocabulary.is_member(self._place(text)):
            return False
        self._add("UNIT", text).unit = unit
        return True

    def _sum(self) -> bool:
        found = _SUM.match(self.text, self.at)
        if not found:
            return False
        rest = flat(found[1])
        if rest[:1] in ("M", "m"):
            mention = Mention("sum", self.vocabulary.place(rest[1:], True), "m")
        else:
            axis = re.search(r"(?i)[xh]|[yvz]|$", rest)
            assert axis
            mention = Mention("sum", (), axis[0] and ("x" if axis[0] in "xhXH" else "y"))
        self._add("STOP", "", 0)
        self._add("NAME", found[0]).symbol = Symbol(found[0], found[0], (mention,))
        return True

    def _word(self) -> bool:
        found = _WORD.match(self.text, self.at)
        if not found:
            return False
        word = self._with_hyphens(found[0])
        if function := _FUNCTION.match(word):
            name = ("a" if function[1] else "") + (function[2] or function[3]).lower()
            if word.lower() not in ("sine", "cost", "sins", "sec", "secs", "sect") or (
                word == "sec" and re.match(r"[(θα\d]", self._after(3))
            ):
                self._add("FUNCTION", name, function.end())
                return True
        if word[0] in "xX" and self._is_times(word):
            self._add("TIMES", word[0])
        elif self._is_place(word):
            self._add("PLACE", word).place = self._place(word)
        else:
            self._name_or_prose(self._first_name(word))
        return True

    def _place(self, word: str) -> Place:
        ends = not re.match(r"[a-z\d]", self._after(len(word))) or word not in COMMON
        return self.vocabulary.place(word, any_case=ends)

    def _is_place(self, word: str) -> bool:
        if self._last != "WORD" or self.tokens[-1].word not in PREPOSITIONS or "_" in word:
            return False
        if self.tokens[-1].word == "and" and (self.tokens[-2:][0].type != "PLACE"):
            return False
        place = self._place(word)
        return bool(place) and word != "x" and (len(place) < 3 or self.vocabulary.kind != "truss")

    def _with_hyphens(self, word: str) -> str:
        """Takes in the rest of A-B, F_1-2 or left-hand."""
        more = re.match(r"(?:-\w+)+", self.text[self.at + len(word) :])
        if not more:
            return word
        whole = word + more[0]
        if re.fullmatch(r"[A-Za-z][a-z]+(?:-[a-z]{2,})+", whole) and not self._known(word):
            return whole
        if any(len(m.place) > 1 for m in self.vocabulary.mentions(word)):
            return word
        joined = any(len(m.place) > 1 for m in self.vocabulary.mentions(whole))
        return whole if joined and not self.doubts.unusual("hyphen") else word

    def _is_times(self, word: str) -> bool:
        if self._last not in ENDS_OPERAND or word[1:2] == "_":
            return False
        rest = self._after(1)
        if re.match(r"\(|-[\d(]|\d\b(?<=x\d)(?!\.)", self.text[self.at + 1 :]) or rest[:1] == "(":
            variable = re.search(r"\(x\)|\(x ?[-/]|- ?x\)|x\^|\bx ?[=<≤]", self.text)
            spaced = self.space and self.text[self.at + 1] == " "
            usual = bool(spaced) or not (variable or rest[0] == "-")
            return usual != self.doubts.unusual("x as times")
        if re.match(r"-[\d(A-Z]", rest) and self.space:
            return not self.doubts.unusual("x as times")
        following = _WORD.match(rest)
        if following and following[0].lower() in COMMON and following[0].islower():
            return False
        return bool(following or re.match(r"[\d.√\[]\d?(?<![.])", rest))

    def _known(self, word: str) -> bool:
        if word in self.vocabulary.letters or word in ("x", "π"):
            return True
        return bool(self.vocabulary.mentions(word))

    def _is_whole(self, word: str) -> bool:
        """RAx is one name, but RAx8 is a product."""
        return any(not mention.numbered for mention in self.vocabulary.mentions(word))

    def _first_name(self, word: str) -> str:
        """The first factor of FABsin36, RAx8 or wL; otherwise the whole word."""
        letters = self.vocabulary.letters
        if word in letters or (word.lower() in COMMON and word[len(word) > 2 :].islower()):
            return word
        if not letters and len(word) > 1 and _FORMULA.fullmatch(word):
            usual = bool(_SPAN.search(self.text)) and word[0] != "M"
            if usual != self.doubts.unusual("formula"):
                return word[0]
        if letters and self._spelt_in_letters(word):
            return max(
                (each for each in (*letters, "x") if word.startswith(each)), key=len, default=word
            )
        for joint in re.finditer(r"(?i:sin|cos|tan)(?![a-z]{2})|x(?=\d|[A-Z]|$)|√", word):
            head, is_x = word[: joint.start()].rstrip("_"), joint[0] == "x"
            if head and (self._known(head) or not is_x) and not (is_x and self._is_whole(word)):
                return word[: joint.start()]
        if self._known(word) and not self._spelt_in_letters(word):
            return word
        for end in range(len(word) - 1, 0, -1):
            if self._spelt_in_letters(word[end:]) and self._known(word[:end]):
                return word[:end]
        return word

    def _spelt_in_letters(self, word: str) -> bool:
        if not self.vocabulary.letters:
            return word in _USUAL_PRODUCTS
        rest = self.vocabulary.letter_pattern.sub("", word)
        return not rest or (rest != word and bool(_FUNCTION.match(rest)))

    def _name_or_prose(self, word: str) -> None:
        rest = self._after(len(word))
        if not self._is_name(word, rest):
            self._add("WORD", word)
            return
        letter = word in self.vocabulary.letters and not rest.startswith("(x) =")
        mentions = () if letter else self.vocabulary.mentions(word)
        key = self.vocabulary.letters.get(word, word if len(word) == 1 else flat(word).lower())
        called = self.text[self.at + len(word) :].startswith("(") and not letter
        of_x = called and re.match(r"\([xyzs]\d?\)", rest) and word[0] in "MVQNSBwq"
        is_call = of_x or (
            called and _CALL.fullmatch(word) and word not in self.vocabulary.supports
        )
        self._add("CALL" if is_call else "NAME", word).symbol = Symbol(word, key, mentions)

    def _is_name(self, word: str, rest: str) -> bool:
        before = self._last in OPERATORS or self._last in ("EQUALS", "FUNCTION")
        prose_follows = bool(re.match(r"[a-z]{2}", rest)) and not _FUNCTION.match(rest)
        if self._last == "NAME" and not self.space:
            return True
        if word in ("a", "A", "I") and prose_follows and word not in self.vocabulary.letters:
            return before or bool(re.match(r"(?:is|equals|and)\b", rest))
        if word.lower() in COMMON and (word[1:].islower() or word == "OK"):
            joined = before or self._last == "NUMBER" or bool(_GOES_ON.match(rest))
            return joined and self._known(word) and not prose_follows and word.lower() != "at"
        if word.lower() == "shear":
            return before or rest[:1] in tuple("*/")
        if self._known(word) or len(word) < 3 or not word.replace("-", "").isalpha():
            return True
        if word.isupper() or not word[1:].islower():
            return len(word) < 6 and word.lower() not in COMMON
        adds = word.lower() in NOUNS and bool(re.match(r"[-+] ?[\dA-Z(]", rest))
        return (before and len(self.tokens) > 1) or adds or bool(re.match(r"[*/^] ?[\w(]", rest))
