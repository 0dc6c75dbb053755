title: Lever held by a link
statement: >-
  The lever ABC turns on a pin at C and is held by the link BD. Find the force in the link and
  the reaction at C.
kind: pinned-frame
style: free-body
tags: [two-force-member, lever]
difficulty: easy
units: {force: lb, length: in}
parameters:
  P: {from: 160, to: 480, step: 10}
points: {A: [0, 0], B: [14, 0], C: [30, 0], D: [38, 10]}
members: [ABC, BD]
supports: {C: pin, D: pin}
loads:
  - {at: A, force: P}
