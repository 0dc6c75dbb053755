title: Wall bracket
statement: >-
  A bracket is held against a wall by a pin at B and a roller at C, and is pulled sideways at A.
  Find the force in every member, and say whether it is tension or compression.
kind: truss
style: free-body
tags: [joints, force-triangle]
difficulty: easy
units: {force: lb, length: in}
parameters:
  P: {from: 240, to: 960, step: 20}
points: {A: [15, 36], B: [0, 16], C: [0, 0]}
members: [AB, AC, BC]
supports: {B: pin, C: {type: roller, reaction: horizontal}}
loads:
  - {at: A, force: P, direction: right}
