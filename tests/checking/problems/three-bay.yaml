# V_A = 37.78, V_D = 12.22, H_D = 25. AB −47.22, AF 28.33, BF 37.78, BC −3.33, CF −9.72,
# FE = ED = 34.17, CD −15.28, CE 0.
kind: truss
points: {A: [0, 0], B: [3, 4], C: [6, 4], D: [9, 0], E: [6, 0], F: [3, 0]}
members: [AB, AF, BF, BC, CF, FE, CE, CD, ED]
supports: {A: roller, D: pin}
loads: [{at: F, force: 30}, {at: C, force: 20}, {at: B, force: 25, direction: left}]
