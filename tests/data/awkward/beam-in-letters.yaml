title: A cantilever all in letters
kind: beam
symbols: [w, P, M, a, b]
points: {A: 0, B: a, C: a + b}
supports: {A: fixed}
loads: [{from: A, to: B, intensity: w}, {at: C, force: P}, {at: B, moment: M, direction: clockwise}]
