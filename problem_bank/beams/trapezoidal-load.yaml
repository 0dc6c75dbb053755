title: Trapezoidal load
statement: >-
  A simple span carries a trapezoidal load from A to D, a point load at D and a uniform load
  beyond it. Find the reactions, draw the shear force and bending moment diagrams, and locate
  the greatest moment.
kind: beam
style: calc-sheet
tags: [simply-supported, varying-load]
difficulty: medium
units: {force: kN, length: m}
points: {A: 0, B: 1, C: 4, D: 5, E: 9}
supports: {A: pin, E: roller}
loads:
  - {from: A, to: B, intensity: [0, 6]}
  - {from: B, to: C, intensity: 6}
  - {from: C, to: D, intensity: [6, 0]}
  - {at: D, force: 20}
  - {from: D, to: E, intensity: 4}
