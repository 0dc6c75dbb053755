title: Shallow two-bay truss
statement: >-
  A shallow truss spans from D to F under four vertical loads. Find the force in every member,
  and say whether it is tension or compression.
kind: truss
style: free-body
tags: [joints, symmetry, zero-force]
difficulty: easy
units: {force: kN, length: m}
points: {A: [0, 0.8], B: [1.5, 0.8], C: [3, 0.8], D: [0, 0], E: [1.5, 0], F: [3, 0]}
members: [AB, BC, AD, BD, BE, BF, CF, DE, EF]
supports: {D: roller, F: pin}
loads:
  - {at: A, force: 7}
  - {at: B, force: 24}
  - {at: C, force: 7}
  - {at: E, force: 8}
