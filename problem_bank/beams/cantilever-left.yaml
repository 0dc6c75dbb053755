title: Cantilever fixed at the left
statement: >-
  A cantilever is built into a wall at A. Find the reactions, draw the shear force and bending
  moment diagrams, and give the greatest moment.
kind: beam
style: calc-sheet
tags: [cantilever, uniform-load]
difficulty: easy
units: {force: kN, length: m}
parameters:
  w: {from: 8, to: 14}
  P: {from: 20, to: 40, step: 5}
points: {A: 0, B: 2, C: 3.5}
supports: {A: fixed}
loads:
  - {from: A, to: B, intensity: w}
  - {at: B, force: P}
  - {from: B, to: C, intensity: 4}
