title: Beam with a sloping load
statement: >-
  A strut pushes on the beam at B with a force of {T} kN. Find the reactions, and draw the axial
  force, shear force and bending moment diagrams.
kind: beam
style: free-body
tags: [simply-supported, sloping-load, axial-force]
difficulty: medium
units: {force: kN, length: m}
parameters:
  T: {from: 20, to: 60, step: 5}
  P: {from: 10, to: 30, step: 5}
points: {A: 0, B: 2, C: 5, D: 8}
supports: {A: pin, D: roller}
loads:
  - {at: B, force: T, direction: [3, -4]}
  - {at: C, force: P}
