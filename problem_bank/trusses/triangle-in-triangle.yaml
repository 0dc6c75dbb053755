title: Triangle within a triangle
statement: >-
  The inner triangle DEF hangs from the outer one on three bars, so that three members meet at
  every joint. Find the force in every member, and say whether it is tension or compression.
kind: truss
style: tutorial
tags: [joints, compound]
difficulty: hard
units: {force: kN, length: m}
points: {A: [0, 0], B: [12, 0], C: [6, 9], D: [4, 2], E: [8, 2], F: [7, 5]}
members: [AB, BC, AC, DE, EF, DF, AD, BE, CF]
supports: {A: pin, B: roller}
loads:
  - {at: E, force: 24}
