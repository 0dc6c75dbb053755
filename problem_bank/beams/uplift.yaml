title: Overhang that lifts the far support
statement: >-
  The overhang BC is loaded so heavily that the beam must be held down at A. Find the reactions,
  draw the shear force and bending moment diagrams, and give the greatest hogging moment.
kind: beam
style: calc-sheet
tags: [overhang, uniform-load, uplift]
difficulty: medium
units: {force: kN, length: m}
points: {A: 0, B: 4, C: 6}
supports: {A: pin, B: roller}
loads:
  - {from: A, to: B, intensity: 2}
  - {from: B, to: C, intensity: 6}
  - {at: C, force: 12}
