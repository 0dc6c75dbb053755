# W = 27 at 4; R_A = 9, R_B = 18; the peak is 20.78 at 3.464.
kind: beam
points: {A: 0, B: 6}
supports: {A: pin, B: roller}
loads: [{from: A, to: B, intensity: [0, 9]}]
