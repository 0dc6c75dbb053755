title: Triangular loads and two overhangs
statement: >-
  A beam overhangs both its supports and carries two triangular loads and a uniform one. Find
  the reactions, draw the shear force and bending moment diagrams, and give the greatest sagging
  and hogging moments.
kind: beam
style: calc-sheet
tags: [overhang, varying-load, contraflexure]
difficulty: hard
units: {force: kN, length: m}
points: {A: 0, B: 1, C: 5, D: 9, E: 10, F: 11}
supports: {B: pin, D: roller}
loads:
  - {from: A, to: B, intensity: 6}
  - {from: B, to: C, intensity: [0, 5]}
  - {from: C, to: D, intensity: [5, 0]}
  - {from: D, to: E, intensity: [0, 4]}
  - {from: E, to: F, intensity: [4, 0]}
