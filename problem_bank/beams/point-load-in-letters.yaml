title: Point load in letters
statement: >-
  A load P stands at distances a and b from the ends of a simple span. Find the reactions, draw
  the shear force and bending moment diagrams, and give the greatest moment.
kind: beam
style: free-body
tags: [simply-supported, letters]
difficulty: easy
units: {force: kN, length: m}
symbols: [P, a, b]
points: {A: 0, B: a, C: a + b}
supports: {A: pin, C: roller}
loads:
  - {at: B, force: P}
