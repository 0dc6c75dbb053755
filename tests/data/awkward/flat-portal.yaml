title: A long, low portal
kind: frame
points: {A: [0, 0], B: [0, 0.8], C: [12, 0.8], D: [24, 0.8], E: [24, 0]}
members: [ABC, CDE]
hinges: [C]
supports: {A: pin, E: pin}
loads: [{from: B, to: D, intensity: 1.5}, {at: B, force: 5, direction: right}]
