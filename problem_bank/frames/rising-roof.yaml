title: Three-pinned frame with a rising roof
statement: >-
  The roof of this frame is level as far as the pin at C, and rises from there to E. Both feet
  are pinned. Find the reactions, and draw the axial force, shear force and bending moment
  diagrams.
kind: frame
style: calc-sheet
tags: [three-pinned, sloping-member]
difficulty: hard
units: {force: kN, length: m}
points: {A: [0, 0], B: [0, 5], C: [3, 5], D: [7.5, 6], E: [12, 7], F: [12, 0]}
members: [AB, BC, CDE, EF]
hinges: [C]
supports: {A: pin, F: pin}
loads:
  - {at: B, force: 8, direction: right}
  - {at: B, force: 10}
  - {from: B, to: C, intensity: 12}
  - {at: C, force: 25}
  - {at: D, force: 30}
  - {at: E, force: 15}
  - {at: E, force: 10, direction: right}
