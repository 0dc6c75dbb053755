title: Overhang with sagging and hogging
statement: >-
  A beam spans from A to B and overhangs to D. Find the reactions, draw the shear force and
  bending moment diagrams, and give the greatest sagging and hogging moments.
kind: beam
style: calc-sheet
tags: [overhang, uniform-load, contraflexure]
difficulty: medium
units: {force: kN, length: m}
parameters:
  w: {from: 10, to: 18}
  q: {choices: [5, 4, 6, 8]}
  P: {from: 8, to: 20, step: 2}
points: {A: 0, B: 6, C: 7, D: 8}
supports: {A: pin, B: roller}
loads:
  - {from: A, to: B, intensity: w}
  - {from: B, to: D, intensity: q}
  - {at: C, force: P}
