title: Warren truss in letters
statement: >-
  Every member of this truss has length L. Find the force in each in terms of P.
kind: truss
style: free-body
tags: [joints, letters, symmetry, warren]
difficulty: medium
units: {force: kN, length: m}
symbols: [P, L]
points: {A: [0, 0], B: [L/2, sqrt(3)*L/2], C: [L, 0], D: [3*L/2, sqrt(3)*L/2], E: [2*L, 0]}
members: [AB, AC, BC, BD, CD, CE, DE]
supports: {A: pin, E: roller}
loads:
  - {at: C, force: P}
