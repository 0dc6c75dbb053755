title: Chords that meet far from the truss
kind: truss
points: {A: [0, 0], B: [3, 0], C: [6, 0], D: [9, 0], E: [12, 0], F: [3, 2.5], G: [6, 3], H: [9, 2.5]}
members: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
supports: {A: pin, E: roller}
loads: [{at: B, force: 30}, {at: C, force: 20}, {at: H, force: 10, direction: left}]
find: [FG, FC, BC]
