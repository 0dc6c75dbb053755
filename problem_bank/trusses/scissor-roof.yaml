title: Scissor truss
statement: >-
  The ties of a scissor truss rise to D to give headroom. Find the force in every member, and
  say whether it is tension or compression.
kind: truss
style: free-body
tags: [joints, roof, simultaneous-equations]
difficulty: medium
units: {force: kip, length: ft}
parameters:
  P: {from: 4, to: 16}
  H: {choices: [2, 1, 1.5, 3]}
points: {A: [0, 0], B: [12, 9], C: [24, 0], D: [12, 5]}
members: [AB, BC, AD, CD, BD]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: P}
  - {at: B, force: H, direction: right}
