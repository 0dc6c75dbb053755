title: Triangular load
statement: >-
  The load on a span of {L} ft rises from nothing at A to {w} kip/ft at B. Find the reactions,
  draw the shear force and bending moment diagrams, and locate the greatest moment.
kind: beam
style: free-body
tags: [simply-supported, varying-load]
difficulty: medium
units: {force: kip, length: ft}
parameters:
  L: {from: 18, to: 30, step: 3}
  w: {from: 2, to: 6, step: 0.5}
points: {A: 0, B: L}
supports: {A: pin, B: roller}
loads:
  - {from: A, to: B, intensity: [0, w]}
