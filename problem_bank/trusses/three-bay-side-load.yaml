title: Three-bay truss with a side load
statement: >-
  The truss rests on a roller at A and a pin at D, and carries two vertical loads and one
  horizontal load. Find the force in every member, and say whether it is tension or compression.
kind: truss
style: tutorial
tags: [joints, zero-force, side-load]
difficulty: medium
units: {force: kN, length: m}
parameters:
  P: {from: 30, to: 60, step: 5}
  Q: {from: 20, to: 40, step: 5}
  H: {choices: [25, 10, 15, 20]}
points: {A: [0, 0], B: [3, 4], C: [6, 4], D: [9, 0], E: [6, 0], F: [3, 0]}
members: [AB, AF, BF, BC, CF, FE, CE, CD, ED]
supports: {A: roller, D: pin}
loads:
  - {at: F, force: P}
  - {at: C, force: Q}
  - {at: B, force: H, direction: left}
