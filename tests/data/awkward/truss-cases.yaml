title: A hanging truss under two sets of loads
kind: truss
points: {A: [0, 0], B: [3, 0], C: [6, 0], D: [3, -2]}
members: [AB, BC, AD, DC, BD]
supports: {A: pin, C: roller}
loads: [{at: A, force: 5}]
cases:
  gravity: {loads: [{at: B, force: 16}]}
  wind: {loads: [{at: B, force: 6, direction: up}, {at: C, force: 4, direction: left}]}
