title: Braced mast
statement: >-
  Wind pushes on a mast at A and at B. Two struts brace it to the roller at D. Find the force in
  every member, and say whether it is tension or compression.
kind: truss
style: free-body
tags: [joints, side-load]
difficulty: easy
units: {force: kN, length: m}
parameters:
  P: {from: 5, to: 12}
  Q: {from: 5, to: 12}
points: {A: [0, 8], B: [0, 4], C: [0, 0], D: [2, 0]}
members: [AB, AD, BC, BD, CD]
supports: {C: pin, D: roller}
loads:
  - {at: A, force: P, direction: right}
  - {at: B, force: Q, direction: right}
