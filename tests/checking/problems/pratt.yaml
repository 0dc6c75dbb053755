# Reactions 45. AB −45, BC 63.6, BD −45, CD −25, CE 45, DE 35.4, DF −70, AC = FE = 0.
kind: truss
points: {A: [0, 0], B: [0, 3], C: [3, 0], D: [3, 3], E: [6, 0], F: [6, 3], G: [9, 0], H: [9, 3], J: [12, 0], K: [12, 3]}
members: [AB, AC, BC, BD, CD, CE, DE, DF, FE, FH, EH, EG, GH, HK, GK, GJ, JK]
supports: {A: pin, J: roller}
loads: [{at: C, force: 20}, {at: E, force: 50}, {at: G, force: 20}]
