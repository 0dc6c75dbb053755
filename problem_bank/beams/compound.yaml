title: Compound beam
statement: >-
  The span CE hangs from a hinge at the end of the overhang BC. Find the reactions, draw the
  shear force and bending moment diagrams, and give the greatest sagging and hogging moments.
kind: beam
style: calc-sheet
tags: [compound, hinge, contraflexure]
difficulty: hard
units: {force: kN, length: m}
parameters:
  w: {from: 6, to: 15}
  P: {from: 20, to: 40, step: 4}
points: {A: 0, B: 8, C: 10, D: 12, E: 14}
hinges: [C]
supports: {A: pin, B: roller, E: roller}
loads:
  - {from: A, to: B, intensity: w}
  - {at: D, force: P}
