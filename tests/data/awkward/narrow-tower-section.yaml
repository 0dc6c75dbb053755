title: A section through a tapering tower
kind: truss
points: {1: [0, 0], 2: [4, 0], 3: [0.5, 3], 4: [3.5, 3], 5: [1, 6], 6: [3, 6], 7: [2, 8]}
members: [1-3, 2-4, 1-4, 3-4, 3-5, 4-6, 3-6, 5-6, 5-7, 6-7]
supports: {1: pin, 2: pin}
loads: [{at: 7, force: 6, direction: right}, {at: 5, force: 8, direction: right}, {at: 7, force: 15}]
find: [3-5, 3-6, 4-6]
