title: King-post truss
statement: >-
  A king-post truss carries {P} lb at its ridge and {Q} lb from the middle of its tie. Find the
  force in every member, and say whether it is tension or compression.
kind: truss
style: tutorial
tags: [joints, roof, symmetry]
difficulty: easy
units: {force: lb, length: ft}
parameters:
  P: {from: 600, to: 1500, step: 100}
  Q: {from: 400, to: 900, step: 100}
points: {A: [0, 0], B: [12, 5], C: [12, 0], D: [24, 0]}
members: [AB, AC, BC, BD, CD]
supports: {A: pin, D: roller}
loads:
  - {at: B, force: P}
  - {at: C, force: Q}
