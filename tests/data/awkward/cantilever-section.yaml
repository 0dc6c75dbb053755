title: A section through a cantilever truss
kind: truss
units: {force: kip, length: ft}
points: {A: [0, 9], B: [8, 9], C: [16, 9], D: [24, 9], E: [16, 6], F: [8, 3], G: [0, 0]}
members: [AB, BC, CD, DE, EF, FG, CE, BE, BF, AF]
supports: {A: pin, G: pin}
loads: [{at: B, force: 4}, {at: C, force: 4}, {at: D, force: 2}]
find: [AB, AF, FG]
