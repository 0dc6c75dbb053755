# The hinge carries 10; R_D = 10, R_A = 34, M_A = −88.
kind: beam
points: {A: 0, B: 4, C: 6, D: 8}
hinges: [B]
supports: {A: fixed, D: roller}
loads: [{from: A, to: B, intensity: 6}, {at: C, force: 20}]
