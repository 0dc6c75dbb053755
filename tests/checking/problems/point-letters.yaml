kind: beam
symbols: [P, a, b]
points: {A: 0, B: a, C: a + b}
supports: {A: pin, C: roller}
loads: [{at: B, force: P}]
