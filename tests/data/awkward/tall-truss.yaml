title: A very tall mast
kind: truss
points: {A: [0, 0], B: [1, 0], C: [0, 8], D: [1, 8], E: [0, 16], F: [1, 16], G: [0, 24]}
members: [AB, AC, BC, BD, CD, CE, DE, DF, EF, EG, FG]
supports: {A: pin, B: roller}
loads: [{at: G, force: 2, direction: right}, {at: E, force: 3, direction: right}, {at: F, force: 10}]
