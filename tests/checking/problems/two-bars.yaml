# A_x = −300, E_x = 300. (a) A_y = 660, E_y = 90; (b) A_y = 150, E_y = 600.
kind: pinned-frame
units: {force: N, length: mm}
points: {A: [0, 200], B: [80, 160], C: [250, 75], D: [80, 24], E: [0, 0]}
members: [ABC, CDE]
supports: {A: pin, E: pin}
cases:
  a: {loads: [{at: B, force: 750}]}
  b: {loads: [{at: D, force: 750}]}
