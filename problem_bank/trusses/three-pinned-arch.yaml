title: Three-pinned trussed arch
statement: >-
  Two trussed halves meet at the crown, D, and stand on pins at A and G. Find the force in every
  member, and say whether it is tension or compression.
kind: truss
style: calc-sheet
tags: [joints, two-pin, arch]
difficulty: hard
units: {force: kN, length: m}
points: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 6], E: [9, 4], F: [12, 4], G: [12, 0]}
members: [AB, AC, BC, BD, CD, DE, DF, EF, EG, FG]
supports: {A: pin, G: pin}
loads:
  - {at: B, force: 12, direction: right}
  - {at: D, force: 36}
