title: Signal post with two arms
statement: >-
  A post is fixed in the ground at A and branches into two arms at B. Wind acts along its
  height. Find the reactions, and draw the axial force, shear force and bending moment diagrams.
kind: frame
style: free-body
tags: [cantilever, branching, fixed-foot]
difficulty: medium
units: {force: lb, length: ft}
parameters:
  P: {from: 300, to: 600, step: 50}
  w: {from: 20, to: 40, step: 5}
points: {A: [0, 0], B: [0, 16], C: [-6, 16], D: [10, 16]}
members: [AB, CBD]
supports: {A: fixed}
loads:
  - {at: C, force: 200}
  - {at: D, force: P}
  - {from: A, to: B, intensity: w, direction: right}
