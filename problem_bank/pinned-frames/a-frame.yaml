title: A-frame
statement: >-
  The legs of an A-frame are pinned together at C and joined by the crossbar BFD, from which {W}
  N hangs. Find the forces on each member at its pins.
kind: pinned-frame
style: free-body
tags: [multi-force-member, a-frame]
difficulty: medium
units: {force: N, length: m}
parameters:
  W: {from: 1200, to: 3600, step: 120}
  x: {choices: [2.5, 3.5, 2, 4]}
points: {A: [0, 0], B: [1.5, 2], C: [3, 4], D: [4.5, 2], E: [6, 0], F: [x, 2]}
members: [ABC, CDE, BFD]
supports: {A: pin, E: roller}
loads:
  - {at: F, force: W}
