title: A sloping roller and sloping loads
kind: truss
points: {A: [0, 0], B: [2, 3], C: [4, 0], D: [6, 3], E: [8, 1]}
members: [AB, AC, BC, BD, CD, CE, DE]
supports: {A: pin, E: {type: roller, reaction: 120}}
loads: [{at: B, force: 12, direction: -60}, {at: C, force: 13, direction: [-5, -12]}]
