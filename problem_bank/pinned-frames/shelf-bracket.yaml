title: Shelf on a strut
statement: >-
  A shelf ABC is hinged to a wall at A, propped by the strut BD, and carries {w} N/mm. Find the
  force in the strut and the reaction at A.
kind: pinned-frame
style: tutorial
tags: [two-force-member, uniform-load]
difficulty: easy
units: {force: N, length: mm}
parameters:
  w: {from: 0.6, to: 2.4, step: 0.2}
  depth: {choices: [600, 500, 700]}
points: {A: [0, 300], B: [400, 300], C: [depth, 300], D: [0, 0]}
members: [ABC, BD]
supports: {A: pin, D: pin}
loads:
  - {from: A, to: C, intensity: w}
