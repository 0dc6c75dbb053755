# V_A = 2.5, V_E = 97.5, H_A = −25.
kind: truss
points: {A: [0, 0], B: [0, 5], C: [5, 0], D: [5, 5], E: [10, 0], F: [10, 5], G: [15, 0], H: [15, 5]}
members: [AB, AC, BC, BD, CD, CE, DE, DF, EF, EG, FG, FH, HG]
supports: {A: pin, E: roller}
loads:
  - {at: B, force: 25, direction: right}
  - {at: D, force: 50}
  - {at: F, force: 30}
  - {at: H, force: 20}
