title: Uniform load and a point load
statement: >-
  A simply supported beam carries {w} kN/m over its whole span and {P} kN at B. Find the
  reactions, draw the shear force and bending moment diagrams, and locate the greatest moment.
kind: beam
style: calc-sheet
tags: [simply-supported, uniform-load]
difficulty: easy
units: {force: kN, length: m}
parameters:
  P: {from: 12, to: 30, step: 2}
  w: {from: 8, to: 14}
points: {A: 0, B: 3, C: 8}
supports: {A: pin, C: roller}
loads:
  - {at: B, force: P}
  - {from: A, to: C, intensity: w}
