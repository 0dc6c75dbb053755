title: Three-pinned pitched portal
statement: >-
  A pitched portal has pinned feet at different levels and a third pin at the ridge, D. The load
  on CD is measured on plan. Find the reactions, and draw the axial force, shear force and
  bending moment diagrams.
kind: frame
style: calc-sheet
tags: [three-pinned, pitched, sloping-member]
difficulty: hard
units: {force: kN, length: m}
points:
  A: [0, 0]
  B: [0, 2.5]
  C: [0, 5]
  D: [4, 7]
  E: [7, 6]
  F: [10, 5]
  G: [10, 2]
  H: [10, -1]
members: [ABC, CD, DEF, FGH]
hinges: [D]
supports: {A: pin, H: pin}
loads:
  - {at: B, force: 12, direction: right}
  - {at: C, force: 8, direction: right}
  - {at: C, force: 15}
  - {from: C, to: D, intensity: 12, per: projection}
  - {at: D, force: 25}
  - {at: E, force: 35}
  - {at: F, force: 20}
  - {at: F, force: 5, direction: right}
  - {at: G, force: 8, direction: right}
