title: Fink roof truss
statement: >-
  A compound Fink truss carries {P} kN at each inner joint of its rafters, and half as much at
  each eave. Find the force in every member, and say whether it is tension or compression.
kind: truss
style: free-body
tags: [joints, roof, compound, symmetry]
difficulty: hard
units: {force: kN, length: m}
parameters:
  P: {from: 4, to: 20, step: 0.5}
points:
  A: [0, 0]
  B: [2, 1]
  C: [2.5, 0]
  D: [4, 2]
  E: [5, 0]
  F: [6, 3]
  G: [6.5, 2]
  H: [8, 4]
  I: [9.5, 2]
  J: [10, 3]
  K: [11, 0]
  L: [12, 2]
  M: [13.5, 0]
  N: [14, 1]
  O: [16, 0]
members: [AB, BD, DF, FH, HJ, JL, LN, N-O, AC, CE, EK, KM, MO, BC, CD, DE, DG, FG, EG, GH, HI, IK,
          IJ, IL, KL, LM, MN]
supports: {A: pin, O: roller}
loads:
  - {at: A, force: P/2}
  - {at: B, force: P}
  - {at: D, force: P}
  - {at: F, force: P}
  - {at: H, force: P}
  - {at: J, force: P}
  - {at: L, force: P}
  - {at: N, force: P}
  - {at: O, force: P/2}
