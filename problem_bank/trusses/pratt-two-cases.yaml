title: Pratt truss under two load cases
statement: >-
  Find the forces in U1U2, U1L2 and L1L2 under the truss's own weight together with a vehicle
  (a) at L1 and (b) at L2.
kind: truss
style: calc-sheet
tags: [sections, bridge, load-cases]
difficulty: medium
units: {force: kN, length: m}
parameters:
  W: {from: 40, to: 120, step: 8}
  G: {from: 12, to: 24, step: 3}
points:
  L0: [0, 0]
  L1: [4, 0]
  L2: [8, 0]
  L3: [12, 0]
  L4: [16, 0]
  U1: [4, 3]
  U2: [8, 3]
  U3: [12, 3]
members: [L0-L1, L1-L2, L2-L3, L3-L4, U1-U2, U2-U3, L0-U1, U3-L4, U1-L1, U2-L2, U3-L3, U1-L2, U3-L2]
supports: {L0: pin, L4: roller}
loads:
  - {at: L1, force: G}
  - {at: L2, force: G}
  - {at: L3, force: G}
cases:
  a: {loads: [{at: L1, force: W}]}
  b: {loads: [{at: L2, force: W}]}
find: [U1-U2, U1-L2, L1-L2]
