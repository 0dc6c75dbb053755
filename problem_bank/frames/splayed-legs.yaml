title: Three-pinned frame with splayed legs
statement: >-
  Both legs and the roof of this frame slope. It is pinned at A, C and H. Find the reactions,
  and draw the axial force, shear force and bending moment diagrams.
kind: frame
style: calc-sheet
tags: [three-pinned, sloping-member]
difficulty: hard
units: {force: kN, length: m}
points:
  A: [0, 0]
  B: [1, 3.5]
  C: [2, 7]
  D: [5, 19/3]
  E: [8, 17/3]
  F: [11, 5]
  G: [12, 3]
  H: [13, 1]
members: [ABC, CDEF, FGH]
hinges: [C]
supports: {A: pin, H: pin}
loads:
  - {at: B, force: 5, direction: right}
  - {at: C, force: 5, direction: right}
  - {at: D, force: 16}
  - {at: E, force: 16}
  - {at: G, force: 8}
