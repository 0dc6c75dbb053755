# R_A = 39.5, R_C = 36.5; M_B = 82.5; the peak is 83.27 at 3.4375.
kind: beam
points: {A: 0, B: 3, C: 8}
supports: {A: pin, C: roller}
loads: [{at: B, force: 12}, {from: A, to: C, intensity: 8}]
