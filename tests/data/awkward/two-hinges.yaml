title: A suspended span
kind: beam
points: {A: 0, B: 6, C: 7.5, D: 12.5, E: 14, F: 20}
hinges: [C, D]
supports: {A: pin, B: roller, E: roller, F: roller}
loads: [{from: A, to: F, intensity: 4}, {at: C, force: 10}, {at: 17, force: 25}]
