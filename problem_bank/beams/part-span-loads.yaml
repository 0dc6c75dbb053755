title: Part-span loads
statement: >-
  Two uniform loads each cover part of a simple span, with a gap between B and C. Find the
  reactions, draw the shear force and bending moment diagrams, and locate the greatest moment.
kind: beam
style: calc-sheet
tags: [simply-supported, uniform-load]
difficulty: medium
units: {force: kN, length: m}
points: {A: 0, B: 2, C: 3, D: 6, E: 9}
supports: {A: pin, E: roller}
loads:
  - {from: A, to: B, intensity: 3}
  - {at: B, force: 8}
  - {from: C, to: E, intensity: 6}
  - {at: D, force: 12}
