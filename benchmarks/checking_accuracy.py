"""How often the checker is right, on generated workings.

python -m benchmarks.checking_accuracy [COUNT] [FIRST SEED]
"""

import sys
from collections import Counter

from benchmarks.workings.trial import KINDS, trial


def main(count: int = 1000, first: int = 0) -> None:
    tally: Counter[str] = Counter()
    for seed in range(first, first + count):
        result = trial(seed)
        kind = result.student.mistake
        tally[result.student.exercise.kind] += 1
        tally["in letters"] += result.student.exercise.in_letters
        tally["lines"] += len(result.report.lines)
        tally["false accusations"] += len(result.false_accusations)
        tally["unread"] += len(result.unread)
        for name in (kind, "all") if kind else ():
            tally.update(
                {f"{name} planted": 1, f"{name} found": result.found, f"{name} named": result.named}
            )
        if result.false_accusations or (kind and not result.found):
            print(f"seed {seed}: {'a false accusation' if result.false_accusations else 'missed'}")
    for name in ("beam", "joints", "sections", "rigid frame", "pinned frame", "in letters"):
        print(f"{name}: {tally[name]} workings")
    for name in ("lines", "false accusations", "unread"):
        print(f"{name}: {tally[name]}")
    print(f"\n{'mistake':16}planted  found  named")
    for kind in (*KINDS, "all"):
        planted, found, named = (tally[f"{kind} {what}"] for what in ("planted", "found", "named"))
        print(f"{kind:16}{planted:7}{found:7}{named:7}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
