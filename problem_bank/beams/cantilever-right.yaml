title: Cantilever fixed at the right
statement: >-
  A cantilever is free at A and built in at E. Find the reactions, draw the shear force and
  bending moment diagrams, and give the greatest moment.
kind: beam
style: calc-sheet
tags: [cantilever, uniform-load]
difficulty: easy
units: {force: kN, length: m}
points: {A: 0, B: 1, C: 2, D: 4, E: 6}
supports: {E: fixed}
loads:
  - {at: B, force: 10}
  - {from: C, to: E, intensity: 8}
  - {at: D, force: 15}
