# Reactions 6. 1-2 = 2-3 = −10, 1-3 = 8.
kind: truss
points: {1: [0, 0], 2: [4, 3], 3: [8, 0]}
members: [1-2, 2-3, 1-3]
supports: {1: pin, 3: roller}
loads: [{at: 2, force: 12}]
