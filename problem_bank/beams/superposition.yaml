title: Three loads by superposition
statement: >-
  Take each of the three loads on its own, then add the results to find the reactions and to
  draw the shear force and bending moment diagrams.
kind: beam
style: calc-sheet
tags: [overhang, superposition]
difficulty: medium
units: {force: kN, length: m}
points: {A: 0, B: 1, C: 3, D: 5, E: 6}
supports: {B: pin, D: roller}
loads:
  - {at: A, force: 8}
  - {at: C, force: 15}
  - {at: E, force: 6}
method: superposition
