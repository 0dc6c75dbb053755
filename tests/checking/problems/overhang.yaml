# R_A = 27, R_B = 51; M_B = −18; the peak is 36.45 at 2.7; contraflexure at 5.4.
kind: beam
points: {A: 0, B: 6, C: 7, D: 8}
supports: {A: pin, B: roller}
loads: [{from: A, to: B, intensity: 10}, {from: B, to: D, intensity: 5}, {at: C, force: 8}]
