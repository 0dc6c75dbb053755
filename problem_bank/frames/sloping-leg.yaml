title: Frame with a sloping leg
statement: >-
  A rigid frame stands on a roller at A and a pin at the foot of its sloping leg, D. Find the
  reactions, and draw the axial force, shear force and bending moment diagrams.
kind: frame
style: calc-sheet
tags: [portal, sloping-member]
difficulty: medium
units: {force: kN, length: m}
points: {A: [0, 0], B: [0, 4], C: [5, 4], D: [8, 0]}
members: [AB, BC, CD]
supports: {A: roller, D: pin}
loads:
  - {from: A, to: B, intensity: 6, direction: right}
  - {at: B, force: 12}
  - {from: B, to: C, intensity: 16}
  - {at: C, force: 12}
  - {at: C, force: 16, direction: right}
