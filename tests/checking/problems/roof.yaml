# Reactions 1200. AB −1500, AC = CE 1200, BC 0, BD −1000, BE −500, DE 600.
kind: truss
units: {force: lb, length: ft}
points: {A: [0, 0], B: [8, 6], C: [8, 0], D: [16, 12], E: [16, 0], F: [24, 6], G: [24, 0], H: [32, 0]}
members: [AB, AC, BC, BD, BE, CE, DE, DF, EF, EG, FG, FH, GH]
supports: {A: roller, H: pin}
loads:
  - {at: A, force: 300}
  - {at: B, force: 600}
  - {at: D, force: 600}
  - {at: F, force: 600}
  - {at: H, force: 300}
