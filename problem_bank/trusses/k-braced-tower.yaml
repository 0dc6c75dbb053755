title: K-braced tower by a section
statement: >-
  Wind acts on each storey of a K-braced tower. Find the forces in the legs DG and FI from a
  single cut.
kind: truss
style: free-body
tags: [sections, k-truss, tower]
difficulty: hard
units: {force: kN, length: m}
points:
  A: [0, 9]
  B: [2, 9]
  C: [4, 9]
  D: [0, 6]
  E: [2, 6]
  F: [4, 6]
  G: [0, 3]
  H: [2, 3]
  I: [4, 3]
  J: [0, 0]
  K: [4, 0]
members: [AB, BC, AD, CF, BD, BF, DE, EF, DG, FI, EG, EI, GH, HI, GJ, IK, HJ, HK]
supports: {J: pin, K: pin}
loads:
  - {at: A, force: 5, direction: right}
  - {at: D, force: 5, direction: right}
  - {at: G, force: 5, direction: right}
find: [DG, FI]
