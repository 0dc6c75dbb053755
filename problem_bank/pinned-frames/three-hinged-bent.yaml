title: Three-hinged bent
statement: >-
  Two L-shaped members meet at a pin, C. One carries a uniform load and the other a couple. Find
  the reactions and the force at C.
kind: pinned-frame
style: calc-sheet
tags: [multi-force-member, bent-member, couple, simultaneous-equations]
difficulty: hard
units: {force: kip, length: ft}
points: {A: [0, 0], B: [0, 12], C: [10, 12], D: [16, 12], E: [16, 4]}
members: [ABC, CDE]
supports: {A: pin, E: pin}
loads:
  - {from: B, to: C, intensity: 2}
  - {at: D, moment: 24, direction: clockwise}
