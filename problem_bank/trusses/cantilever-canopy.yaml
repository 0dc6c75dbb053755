title: Cantilevered canopy
statement: >-
  A canopy truss is pinned to a wall at A and B. Starting from its tip, find the force in every
  member, and say whether it is tension or compression.
kind: truss
style: tutorial
tags: [joints, cantilever]
difficulty: easy
units: {force: kN, length: m}
parameters:
  P: {from: 6, to: 24, step: 3}
  Q: {from: 12, to: 30, step: 3}
points: {A: [0, 3], B: [0, 0], C: [2, 3], D: [2, 1.5], E: [4, 3]}
members: [AC, CE, DE, CD, AD, BD]
supports: {A: pin, B: pin}
loads:
  - {at: E, force: P}
  - {at: C, force: Q}
