title: Truss with a sloping top chord
statement: >-
  The top chord of this bridge truss rises towards mid-span. Use one cut to find the forces in
  BD, BE and CE.
kind: truss
style: free-body
tags: [sections, bridge, sloping-chord]
difficulty: medium
units: {force: kN, length: m}
parameters:
  P: {from: 24, to: 72, step: 6}
  Q: {from: 36, to: 84, step: 6}
points: {A: [0, 0], B: [4, 3], C: [4, 0], D: [8, 4], E: [8, 0], F: [12, 3], G: [12, 0], H: [16, 0]}
members: [AB, AC, BC, BD, BE, CE, DE, DF, EF, EG, FG, FH, GH]
supports: {A: pin, H: roller}
loads:
  - {at: C, force: P}
  - {at: E, force: Q}
  - {at: G, force: P}
find: [BD, BE, CE]
