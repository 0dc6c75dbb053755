title: Two uniform loads and a point load
statement: >-
  The load on a simply supported beam steps up at B, where a point load also acts. Find the
  reactions, draw the shear force and bending moment diagrams, and locate the greatest moment.
kind: beam
style: calc-sheet
tags: [simply-supported, uniform-load]
difficulty: easy
units: {force: kN, length: m}
points: {A: 0, B: 2, C: 8}
supports: {A: pin, C: roller}
loads:
  - {from: A, to: B, intensity: 6}
  - {at: B, force: 15}
  - {from: B, to: C, intensity: 12}
