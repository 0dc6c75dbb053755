title: Portal on a pin and a roller
statement: >-
  A rigid portal carries {w} kN/m on its beam and {H} kN of wind at B. Find the reactions, and
  draw the axial force, shear force and bending moment diagrams.
kind: frame
style: tutorial
tags: [portal, side-load]
difficulty: easy
units: {force: kN, length: m}
parameters:
  w: {from: 10, to: 20, step: 2}
  H: {from: 12, to: 30, step: 3}
points: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: [AB, BC, CD]
supports: {A: pin, D: roller}
loads:
  - {from: B, to: C, intensity: w}
  - {at: B, force: H, direction: right}
