title: A load that changes sign
kind: beam
points: {A: 0, B: 6}
supports: {A: pin, B: roller}
loads: [{from: A, to: B, intensity: [9, -3]}]
functions: true
