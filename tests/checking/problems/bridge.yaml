# A_y = 27, H_y = 45. BD −36, CD −45, CE 72.
kind: truss
units: {force: kip, length: ft}
points: {A: [0, 0], B: [10, 7.5], C: [10, 0], D: [20, 7.5], E: [20, 0], F: [30, 7.5], G: [30, 0], H: [40, 0]}
members: [AB, AC, BC, BD, CD, CE, DE, DF, DG, EG, FG, FH, GH]
supports: {A: pin, H: roller}
loads: [{at: E, force: 36}, {at: G, force: 36}]
find: [BD, CD, CE]
