# Reactions 10; M = 20 all the way from B to C.
kind: beam
points: {A: 0, B: 2, C: 4, D: 6}
supports: {A: pin, D: roller}
loads: [{at: B, force: 10}, {at: C, force: 10}]
