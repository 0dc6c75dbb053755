title: Howe roof truss
statement: >-
  Purlins put {P} lb on each inner joint of the rafters of a Howe truss, and half as much on
  each eave. Find the force in every member, and say whether it is tension or compression.
kind: truss
style: free-body
tags: [joints, roof, symmetry, zero-force]
difficulty: medium
units: {force: lb, length: ft}
parameters:
  P: {from: 600, to: 1800, step: 60}
  a: {choices: [8, 6, 10, 12]}
points:
  A: [0, 0]
  B: [a, 0.75*a]
  C: [a, 0]
  D: [2*a, 1.5*a]
  E: [2*a, 0]
  F: [3*a, 0.75*a]
  G: [3*a, 0]
  H: [4*a, 0]
members: [AB, AC, BC, BD, BE, CE, DE, DF, EF, EG, FG, FH, GH]
supports: {A: roller, H: pin}
loads:
  - {at: A, force: P/2}
  - {at: B, force: P}
  - {at: D, force: P}
  - {at: F, force: P}
  - {at: H, force: P/2}
