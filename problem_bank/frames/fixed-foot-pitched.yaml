title: Pitched portal, fixed and on a roller
statement: >-
  A pitched portal is fixed at A, hinged at the ridge and on a roller at E. The roof load is
  measured on plan. Find the reactions, and draw the axial force, shear force and bending moment
  diagrams.
kind: frame
style: calc-sheet
tags: [pitched, fixed-foot, sloping-member]
difficulty: hard
units: {force: kN, length: m}
points: {A: [0, 0], B: [0, 6], C: [8, 9], D: [16, 6], E: [16, 0]}
members: [AB, BC, CD, DE]
hinges: [C]
supports: {A: fixed, E: roller}
loads:
  - {from: A, to: B, intensity: 4, direction: right}
  - {at: B, force: 6, direction: right}
  - {at: B, force: 20}
  - {from: B, to: C, intensity: 8, per: projection}
  - {at: C, force: 40}
  - {from: C, to: D, intensity: 8, per: projection}
  - {at: D, force: 20}
  - {from: D, to: E, intensity: 2, direction: right}
