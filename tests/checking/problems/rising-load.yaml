# R_A = 12.33, R_B = 22.67. In AB, V = 12.33 − 2x − 0.1x², with roots 4.944 and −24.94.
kind: beam
points: {A: 0, B: 10, C: 12}
supports: {A: pin, B: roller}
loads: [{from: A, to: B, intensity: [2, 4]}, {at: C, force: 5}]
