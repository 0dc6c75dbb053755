title: Two-bar frame, loaded two ways
statement: >-
  Two bars are pinned to a wall at A and E, and to each other at C. Find the reactions with the
  load hung (a) from B and (b) from D.
kind: pinned-frame
style: free-body
tags: [two-force-member, load-cases]
difficulty: medium
units: {force: N, length: mm}
points: {A: [0, 200], B: [80, 160], C: [250, 75], D: [80, 24], E: [0, 0]}
members: [ABC, CDE]
supports: {A: pin, E: pin}
cases:
  a: {loads: [{at: B, force: 750}]}
  b: {loads: [{at: D, force: 750}]}
