title: A very flat truss
kind: truss
points: {A: [0, 0], B: [10, 0.4], C: [10, 0], D: [20, 0.4], E: [20, 0], F: [30, 0]}
members: [AB, AC, BC, BD, BE, CE, DE, DF, EF]
supports: {A: pin, F: roller}
loads: [{at: C, force: 3}, {at: E, force: 6}]
