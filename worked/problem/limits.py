"""How large an input may be. Each limit is far above real use, and keeps a refusal quick."""

FILE_BYTES = 2_000_000
NESTING = 20
"""Of YAML lists and mappings, and of brackets in arithmetic."""
ALIASES = 1_000
VALUES = 200_000
"""In one YAML file, once its aliases are expanded."""
FAULTS = 50
"""Reported from one file; a count stands for the rest."""

POINTS = 5_000
MEMBERS = 10_000
LOADS = 5_000
CASES = 26
SYMBOLS = 12
PARAMETERS = 100
NAME_LENGTH = 24
PROSE_LENGTH = 10_000

VALUE_LENGTH = 1_000
"""Of one piece of arithmetic, or one member's chain."""
EXPONENT = 30
LETTER_EXPONENT = 4
LARGEST = 10**15
"""No value is larger, and none but zero is smaller than its reciprocal."""
DIGITS = 120
"""Above or below the line of an exact fraction."""
TERMS = 40
"""In a value that holds letters or surds, once multiplied out."""

ASSIGNMENT_PROBLEMS = 200
ROSTER_BYTES = 20_000_000
ROSTER_ROWS = 10_000
DRAWS = 2_000
"""Tried for one student, before the conditions are called impossible."""
