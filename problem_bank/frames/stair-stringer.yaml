title: Stair stringer
statement: >-
  A stringer rises from A to a landing BC. Its load is measured along its length. Find the
  reactions, and draw the axial force, shear force and bending moment diagrams.
kind: frame
style: calc-sheet
tags: [sloping-member, self-weight]
difficulty: medium
units: {force: kN, length: m}
points: {A: [0, 0], B: [4, 3], C: [6, 3]}
members: [AB, BC]
supports: {A: pin, C: roller}
loads:
  - {from: A, to: B, intensity: 6, per: length}
  - {from: B, to: C, intensity: 6}
