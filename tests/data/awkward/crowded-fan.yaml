title: Six members at one joint
kind: truss
points: {O: [0, 0], A: [-5, 0], B: [-4, 3], C: [-1.5, 4], D: [1.5, 4], E: [4, 3], F: [5, 0]}
members: [OA, OB, OC, OD, OE, OF, AB, BC, CD, DE, EF]
supports: {A: pin, F: roller}
loads: [{at: O, force: 20}, {at: B, force: 5, direction: right}, {at: C, force: 8}, {at: E, force: 10, direction: [-3, -4]}]
