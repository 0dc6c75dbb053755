title: Warren footbridge
statement: >-
  The deck of a footbridge loads the bottom chord of a Warren truss. Use one cut to find the
  forces in DF, DE and CE.
kind: truss
style: tutorial
tags: [sections, bridge, warren]
difficulty: easy
units: {force: kip, length: ft}
parameters:
  P: {from: 6, to: 24, step: 3}
  Q: {from: 12, to: 30, step: 3}
points: {A: [0, 0], B: [6, 8], C: [12, 0], D: [18, 8], E: [24, 0], F: [30, 8], G: [36, 0]}
members: [AB, AC, BC, BD, CD, CE, DE, DF, EF, EG, FG]
supports: {A: pin, G: roller}
loads:
  - {at: C, force: P}
  - {at: E, force: Q}
require: [P != Q]
find: [DF, DE, CE]
