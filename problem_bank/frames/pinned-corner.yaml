title: Portal with a pinned corner
statement: >-
  A rectangular portal has pinned feet and a third pin at the corner D. Find the reactions, and
  draw the axial force, shear force and bending moment diagrams.
kind: frame
style: calc-sheet
tags: [three-pinned, portal]
difficulty: medium
units: {force: kN, length: m}
parameters:
  P: {from: 24, to: 48, step: 3}
  w: {from: 6, to: 10}
points: {A: [0, 0], B: [0, 5], C: [3, 5], D: [9, 5], E: [9, 2.5], F: [9, 0]}
members: [AB, BCD, DEF]
hinges: [D]
supports: {A: pin, F: pin}
loads:
  - {at: B, force: 12, direction: right}
  - {at: C, force: P}
  - {from: C, to: D, intensity: w}
  - {at: E, force: 15, direction: right}
