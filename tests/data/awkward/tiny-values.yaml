title: A very small bracket
kind: truss
units: {force: MN, length: m}
points: {A: [0, 0], B: [0.003, 0.002], C: [0.007, 0]}
members: [AB, BC, AC]
supports: {A: pin, C: roller}
loads: [{at: B, force: 0.0000042}]
