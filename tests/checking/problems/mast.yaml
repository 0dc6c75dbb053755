# D = 30, C_x = −10, C_y = −30. AB 20, AD −20.6, BD −11.18, BC 30, CD 10.
kind: truss
points: {A: [0, 8], B: [0, 4], C: [0, 0], D: [2, 0]}
members: [AB, AD, BC, BD, CD]
supports: {C: pin, D: roller}
loads: [{at: A, force: 5, direction: right}, {at: B, force: 5, direction: right}]
