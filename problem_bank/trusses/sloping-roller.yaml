title: Truss on a sloping roller
statement: >-
  The roller at C runs on a 30° slope, and the load at B acts at {angle}° to the horizontal.
  Find the force in every member, and say whether it is tension or compression.
kind: truss
style: calc-sheet
tags: [joints, sloping-load, sloping-roller]
difficulty: medium
units: {force: kN, length: m}
parameters:
  P: {from: 20, to: 50, step: 5}
  angle: {choices: [50, 55, 65, 70]}
points: {A: [0, 0], B: [4, 3], C: [8, 0], D: [4, 0]}
members: [AB, BC, AD, CD, BD]
supports: {A: pin, C: {type: roller, reaction: 120}}
loads:
  - {at: B, force: P, direction: -angle}
  - {at: D, force: 12}
