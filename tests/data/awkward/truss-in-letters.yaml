title: A truss all in letters
kind: truss
symbols: [P, Q, a, h]
points: {A: [0, 0], B: [a, h], C: [a, 0], D: [2*a, 0]}
members: [AB, AC, BC, BD, CD]
supports: {A: pin, D: roller}
loads: [{at: C, force: P}, {at: B, force: Q, direction: right}]
