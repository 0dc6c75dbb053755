title: Beam with a couple
statement: >-
  A clockwise couple of {M} kN·m acts at B and a load of {P} kN at C. Find the reactions, draw
  the shear force and bending moment diagrams, and give the greatest moment.
kind: beam
style: tutorial
tags: [simply-supported, couple]
difficulty: medium
units: {force: kN, length: m}
parameters:
  M: {from: 24, to: 60, step: 6}
  P: {from: 18, to: 42, step: 3}
points: {A: 0, B: 2, C: 4, D: 6}
supports: {A: pin, D: roller}
loads:
  - {at: B, moment: M, direction: clockwise}
  - {at: C, force: P}
