# R_A = 42, M_A = −72.5, M_B = −4.5.
kind: beam
points: {A: 0, B: 2, C: 3.5}
supports: {A: fixed}
loads: [{from: A, to: B, intensity: 8}, {at: B, force: 20}, {from: B, to: C, intensity: 4}]
