title: Bent lever on a strut
statement: >-
  A bent lever ABC is pinned at C and propped at its corner by the strut BD. Find the forces
  that act on the lever at B and at C.
kind: pinned-frame
style: free-body
tags: [two-force-member, lever, bent-member]
difficulty: easy
units: {force: N, length: m}
points: {A: [0, 0], B: [0, 0.9], C: [2.4, 0.9], D: [1.2, 0]}
members: [ABC, BD]
supports: {C: pin, D: pin}
loads:
  - {at: A, force: 200, direction: right}
