title: Symmetric Pratt truss
statement: >-
  A four-bay truss spans from a pin at A to a roller at J and is loaded along its bottom chord.
  Find the force in every member, and say whether it is tension or compression.
kind: truss
style: tutorial
tags: [joints, symmetry, zero-force]
difficulty: medium
units: {force: kN, length: m}
parameters:
  P: {from: 20, to: 40, step: 5}
  Q: {from: 50, to: 90, step: 5}
points:
  A: [0, 0]
  B: [0, 3]
  C: [3, 0]
  D: [3, 3]
  E: [6, 0]
  F: [6, 3]
  G: [9, 0]
  H: [9, 3]
  J: [12, 0]
  K: [12, 3]
members: [AB, AC, BC, BD, CD, CE, DE, DF, FE, FH, EH, EG, GH, HK, GK, GJ, JK]
supports: {A: pin, J: roller}
loads:
  - {at: C, force: P}
  - {at: E, force: Q}
  - {at: G, force: P}
