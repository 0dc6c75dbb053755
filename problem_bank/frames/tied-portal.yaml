title: Tied portal
statement: >-
  A tie between the feet, A and E, stops this portal from spreading. It is hinged at the ridge,
  and the roof load is measured on plan. Find the force in the tie, and draw the axial force,
  shear force and bending moment diagrams.
kind: frame
style: calc-sheet
tags: [tied, pitched, portal]
difficulty: hard
units: {force: kN, length: m}
parameters:
  w: {from: 6, to: 18}
  h: {choices: [4, 3.5, 5, 5.5]}
points: {A: [0, 0], B: [0, h], C: [6, h + 2.5], D: [12, h], E: [12, 0]}
members: [ABC, CDE, AE]
hinges: [A, C, E]
supports: {A: pin, E: roller}
loads:
  - {from: B, to: C, intensity: w, per: projection}
  - {from: C, to: D, intensity: w, per: projection}
