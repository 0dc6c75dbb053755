kind: beam
symbols: [w, L]
points: {A: 0, B: L}
supports: {A: pin, B: roller}
loads: [{from: A, to: B, intensity: w}]
