title: A truss with no load
kind: truss
points: {A: [0, 0], B: [2, 2], C: [4, 0], D: [2, 0]}
members: [AB, BC, AD, DC, BD]
supports: {A: pin, C: roller}
