# V_A = 57.5, V_D = 46.5, H_D = −40. M_B −48, M_C −20.5; the peak in BC is 16.70 at 2.844.
kind: frame
points: {A: [0, 0], B: [0, 4], C: [5, 4], D: [8, 0]}
members: [AB, BC, CD]
supports: {A: roller, D: pin}
loads:
  - {from: A, to: B, intensity: 6, direction: right}
  - {at: B, force: 12}
  - {from: B, to: C, intensity: 16}
  - {at: C, force: 12}
  - {at: C, force: 16, direction: right}
