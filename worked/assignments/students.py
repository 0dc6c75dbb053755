"""A student, and the parts of file names made from users' text."""

import hashlib
import re
import unicodedata
from dataclasses import dataclass

_LONGEST_BYTES = 60


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""
    label: str = ""
    """As printed on the student's sheets."""

    @property
    def file_stem(self) -> str:
        """Safe on any system, and different for any two ids."""
        stem = _slug(self.id, keep=".@")
        if stem != self.id:
            stem += "+" + hashlib.sha256(self.id.encode()).hexdigest()[:8]
        name = _slug(self.name) if self.name != self.id else ""
        return f"{stem}_{name}" if name else stem


def enrolled(id: str, name: str) -> Student:
    return Student(id, name, f"{name} ({id})" if name and name != id else id)


def numbered(count: int) -> list[Student]:
    return [Student(str(n), label=f"Variant {n}") for n in range(1, count + 1)]


def canonical_id(id: str) -> str:
    """Letter case and stray spaces do not make another student; leading zeros do."""
    return " ".join(unicodedata.normalize("NFC", id).lower().split())


def _slug(text: str, keep: str = "") -> str:
    kept = (c if c in keep or unicodedata.category(c)[0] in "LNM" else "-" for c in text)
    slug = re.sub(r"\.{2,}", ".", re.sub("-+", "-", "".join(kept)))
    return slug.encode()[:_LONGEST_BYTES].decode(errors="ignore").strip("-.")
