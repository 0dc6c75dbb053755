title: Three uniform loads and three point loads
statement: >-
  Three uniform loads and three point loads act on a simply supported beam. Find the reactions,
  draw the shear force and bending moment diagrams, and locate the greatest moment.
kind: beam
style: calc-sheet
tags: [simply-supported, uniform-load]
difficulty: medium
units: {force: kN, length: m}
points: {A: 0, B: 2, C: 4, D: 6, E: 8}
supports: {A: pin, E: roller}
loads:
  - {from: A, to: B, intensity: 3}
  - {at: B, force: 5}
  - {from: B, to: D, intensity: 2}
  - {at: C, force: 10}
  - {at: D, force: 5}
  - {from: D, to: E, intensity: 4}
