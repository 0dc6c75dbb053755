# Equilateral: AB = −P/√3, AC = P/(2√3), BC = P/√3, BD = −P/√3.
kind: truss
symbols: [P, L]
points: {A: [0, 0], B: [L/2, sqrt(3)*L/2], C: [L, 0], D: [3*L/2, sqrt(3)*L/2], E: [2*L, 0]}
members: [AB, AC, BC, BD, CD, CE, DE]
supports: {A: pin, E: roller}
loads: [{at: C, force: P}]
