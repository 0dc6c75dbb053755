title: Triangular bracket
statement: >-
  Three bars form a right-angled bracket, pinned at A and on a roller at C. Find the force in
  every member, and say whether it is tension or compression.
kind: truss
style: tutorial
tags: [joints, side-load]
difficulty: easy
units: {force: kN, length: m}
parameters:
  P: {from: 18, to: 36, step: 2}
  H: {from: 6, to: 11}
  Q: {from: 12, to: 20, step: 2}
points: {A: [0, 0], B: [0, 2], C: [2, 0]}
members: [AB, AC, BC]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: P}
  - {at: B, force: H, direction: right}
  - {at: C, force: Q, direction: left}
