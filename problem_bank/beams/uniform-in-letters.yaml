title: Uniform load in letters
statement: >-
  A simple span L carries a uniform load w. Find the reactions, the shear force and bending
  moment at a distance x from A, and the greatest moment.
kind: beam
style: tutorial
tags: [simply-supported, uniform-load, letters]
difficulty: easy
units: {force: kN, length: m}
symbols: [w, L]
points: {A: 0, B: L}
supports: {A: pin, B: roller}
loads:
  - {from: A, to: B, intensity: w}
functions: true
