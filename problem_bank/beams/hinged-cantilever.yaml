title: Cantilever with a suspended span
statement: >-
  A cantilever AB carries one end of the span BC on a hinge. Find the reactions, draw the shear
  force and bending moment diagrams, and give the greatest sagging and hogging moments.
kind: beam
style: free-body
tags: [compound, hinge, cantilever]
difficulty: medium
units: {force: kip, length: ft}
points: {A: 0, B: 6, C: 18}
hinges: [B]
supports: {A: fixed, C: roller}
loads:
  - {from: A, to: C, intensity: 2}
