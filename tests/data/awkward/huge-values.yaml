title: A very large girder
kind: beam
units: {force: N, length: mm}
points: {A: 0, B: 45000, C: 120000, D: 150000}
supports: {A: pin, C: roller}
loads: [{from: A, to: D, intensity: 185}, {at: B, force: 2500000}, {at: D, force: 875000}]
