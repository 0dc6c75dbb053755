title: Bridge truss by a section
statement: >-
  A bridge truss carries two axle loads on its bottom chord. Use one cut to find the forces in
  BD and CD.
kind: truss
style: free-body
tags: [sections, bridge]
difficulty: easy
units: {force: kip, length: ft}
parameters:
  P: {from: 36, to: 60, step: 4}
  Q: {from: 36, to: 60, step: 4}
points:
  A: [0, 0]
  B: [10, 7.5]
  C: [10, 0]
  D: [20, 7.5]
  E: [20, 0]
  F: [30, 7.5]
  G: [30, 0]
  H: [40, 0]
members: [AB, AC, BC, BD, CD, CE, DE, DF, DG, EG, FG, FH, GH]
supports: {A: pin, H: roller}
loads:
  - {at: E, force: P}
  - {at: G, force: Q}
find: [BD, CD]
