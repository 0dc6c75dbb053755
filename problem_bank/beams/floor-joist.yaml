title: Floor joist
statement: >-
  A joist carries {w} lb/ft of floor, and {P} lb from a partition at B. Find the reactions, draw
  the shear force and bending moment diagrams, and locate the greatest moment.
kind: beam
style: tutorial
tags: [simply-supported, uniform-load]
difficulty: easy
units: {force: lb, length: ft}
parameters:
  w: {from: 60, to: 120, step: 10}
  P: {from: 200, to: 480, step: 40}
points: {A: 0, B: 4, C: 16}
supports: {A: pin, C: roller}
loads:
  - {from: A, to: C, intensity: w}
  - {at: B, force: P}
