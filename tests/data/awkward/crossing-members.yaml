title: Diagonals that cross
kind: truss
points: {A: [0, 0], B: [4, 0], C: [0, 3], D: [4, 3], E: [7, 3]}
members: [AC, AD, BC, BD, CD, DE, BE]
supports: {A: pin, B: roller}
loads: [{at: E, force: 9}, {at: C, force: 4, direction: right}]
